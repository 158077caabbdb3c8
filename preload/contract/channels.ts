/** Electron's IPC channels, and the web host's routes of the same names. */
export const CHANNELS = { call: 'call', event: 'events', adopt: 'adopt', keptStart: 'kept-start' } as const;

/** On a call's answer over HTTP: how many events had been sent by then. */
export const EVENT_COUNT_HEADER = 'Divan-Events';
