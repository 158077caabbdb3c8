import { expect, test } from './support/app.ts';
import { LIVED_IN, SETTINGS } from './support/libraries.ts';

/** Playwright lets go of a page that has crashed, so the window is asked from Electron's side. */
const inWindow = (electron, script) =>
  electron.evaluate(({ BrowserWindow }, source) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    // A page that is gone or still loading rejects or never answers, and the caller asks again.
    const answer = webContents.executeJavaScript(source).catch(String);
    return Promise.race([answer, new Promise((resolve) => setTimeout(resolve, 1000))]);
  }, script);

const CRASHES = {
  renderer: ({ BrowserWindow }) =>
    process.kill(BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(), 'SIGKILL'),
  backend: () => void globalThis.backendThread.terminate(),
};

for (const [part, crash] of Object.entries(CRASHES)) {
  test(`after the ${part} crashes, Divan is back on the same game @electron`, async ({ open }) => {
    const { electron, pad, selected } = await open({ ...LIVED_IN, [SETTINGS]: '{ "resume": false }' });
    await electron.evaluate(() => {
      const { prototype } = process.mainModule.require('node:worker_threads').Worker;
      const { postMessage } = prototype;
      prototype.postMessage = function (message) {
        globalThis.backendThread = this;
        // A request of birpc has its arguments in `a`: the service's method, and that method's input.
        const request = message.a?.[1];
        if (request?.name === 'rememberPlace') globalThis.placeTold = request.input;
        postMessage.call(this, message);
      };
    });
    await pad.press('a up');
    await expect(selected).toHaveText('The Able Tower');
    const id = await inWindow(
      electron,
      `window.isOld = true; divan.call('search', { text: 'tower' }).then((text) => JSON.parse(text).value.rows[0].id)`,
    );
    await expect.poll(() => electron.evaluate(() => globalThis.placeTold?.id)).toBe(id);
    await electron.evaluate(crash);
    const state = `!window.isOld && document.body.dataset.ready && document.querySelector('.stage [aria-selected="true"]').textContent`;
    await expect.poll(() => inWindow(electron, state)).toBe('The Able Tower');
  });
}
