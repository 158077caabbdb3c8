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

async function routeCalls(page, rules) {
  await page.unrouteAll({ behavior: 'wait' });
  for (const { name } of rules) {
    await page.route(`**/call/${name}`, async (route) => {
      const getAnswer = async () => (await route.fetch()).text();
      const body = await answerByRules(rules, name, route.request().postData(), getAnswer);
      await route.fulfill({ contentType: 'application/json', body });
    });
  }
}

/** Replaces the rules that were set before. With none, every call is answered as usual again. */
export function interceptCalls({ electron, page }, ...rules) {
  if (electron) return electron.evaluate(wrapCallHandler, { rules, source: String(answerByRules) });
  return routeCalls(page, rules);
}
