/** Runs in the page, and leaves there what the measurements work with. */
export function installProbes() {
  const key = (type, name) =>
    document.body.dispatchEvent(new KeyboardEvent(type, { key: name, code: name, bubbles: true }));
  const press = (name) => {
    key('keydown', name);
    key('keyup', name);
  };
  const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const textOf = (selector) => Array.from(document.querySelectorAll(selector), (each) => each.textContent).join();

  /** Milliseconds from `act` until what `look` gives has changed, and the frame that shows it is painted. */
  async function timed(act, look, timeout = 20_000) {
    const before = look();
    const started = performance.now();
    const hasChanged = await new Promise((resolve) => {
      const finish = (result) => {
        observer.disconnect();
        resolve(result);
      };
      const observer = new MutationObserver(() => {
        if (look() !== before) finish(true);
      });
      observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
      setTimeout(finish, timeout, false);
      act();
    });
    if (!hasChanged) throw new Error(`Nothing answered: ${act}`);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - started;
  }

  const current = () => document.querySelector('.overlay:not([hidden]) [aria-current="true"]');
  async function moveTo(label) {
    await wait(300);
    while (!current().textContent.startsWith(label)) {
      press('ArrowDown');
      await wait(20);
    }
  }
  const call = async (name, input = {}) => JSON.parse(await window.divan.call(name, input)).value;
  const view = () => document.querySelector('.stage')?.dataset.view;
  window.probes = { key, press, wait, textOf, timed, moveTo, call, view };
}
