import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from './contract/calls.ts';
import { CHANNELS } from './contract/channels.ts';

type DroppedFile = Parameters<typeof webUtils.getPathForFile>[0];

const bridge: Bridge<DroppedFile> = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  keptStart: (page) => ipcRenderer.invoke(CHANNELS.keptStart, page),
  listen: (listener) => void ipcRenderer.on(CHANNELS.event, (_, event) => listener(event)),
  adopt(file) {
    // Only a real File has a path, so the page cannot make one up. Before Electron 29 that was a property of it.
    const oldPath = () => Reflect.get(File.prototype, 'path', file);
    return ipcRenderer.invoke(CHANNELS.adopt, webUtils ? webUtils.getPathForFile(file) : oldPath());
  },
};

contextBridge.exposeInMainWorld('divan', bridge);
