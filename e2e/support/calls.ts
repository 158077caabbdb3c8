/**
 * Plays a faulty or slow main process. A rule is for the call with its `name`, and only for inputs whose JSON holds
 * its `input`, if it has one. It makes the call fail, holds its answer back, or replaces a part of the answer.
 * This runs in Electron's main process too, so it uses nothing from outside.
 */
async function answerByRules(rules, name, input, getAnswer) {
  const rule = rules.find((each) => each.name === name && input.includes(each.input ?? ''));
  if (rule?.fails) return JSON.stringify({ problem: { message: 'The drive is asleep.', remedy: 'Wake it up.' } });
  const answer = await getAnswer();
  if (rule?.delayMs) await new Promise((resolve) => setTimeout(resolve, rule.delayMs));
  return rule?.replace ? answer.replace(...rule.replace) : answer;
}

function wrapCallHandler({ ipcMain }, { rules, source }) {
  // Electron has no public way to read a handler back.
  globalThis.realCallHandler ??= ipcMain._invokeHandlers.get('call');
  const answer = new Function(`return ${source}`)();
  ipcMain.removeHandler('call');
  ipcMain.handle('call', (event, name, input) =>
    answer(rules, name, JSON.stringify(input), () => globalThis.realCallHandler(event, name, input)),
  );
}

/** Runs in the page. The rules lie in its session storage, where they outlast a reload. */
function wrapFetch(answer) {
  window.realFetch ??= window.fetch.bind(window);
  window.fetch = async (path, options) => {
    const name = /^call\/(\w+)$/.exec(path)?.[1];
    if (!name) return window.realFetch(path, options);
    let response = new Response();
    const getAnswer = async () => {
      response = await window.realFetch(path, options);
      return response.text();
    };
    const body = await answer(JSON.parse(sessionStorage.callRules ?? '[]'), name, options.body, getAnswer);
    return new Response(body, response);
  };
}

/** Playwright's own routing may miss a request that a loaded page makes just after it is switched on. */
async function routeCalls(page, rules) {
  const script = `(${wrapFetch})(${answerByRules})`;
  await page.addInitScript(script);
  await page.evaluate(script);
  await page.evaluate((json) => sessionStorage.setItem('callRules', json), JSON.stringify(rules));
}

/** Replaces the rules that were set before. With none, every call is answered as usual again. */
export function interceptCalls({ electron, page }, ...rules) {
  if (electron) return electron.evaluate(wrapCallHandler, { rules, source: String(answerByRules) });
  return routeCalls(page, rules);
}
