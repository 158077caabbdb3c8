// Electron loads this before Divan. It holds the page's calls back until `releaseCalls` is called.
const { ipcMain } = require('electron');

const released = new Promise((resolve) => {
  globalThis.releaseCalls = resolve;
});
const handle = ipcMain.handle.bind(ipcMain);

ipcMain.handle = (channel, answer) =>
  handle(channel, async (...args) => {
    if (channel === 'call') await released;
    return answer(...args);
  });
