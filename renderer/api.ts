import { msg } from '../preload/common/messages.ts';
import { newProblem, unwrap } from '../preload/common/problems.ts';
import type { Bridge, CallName, InputOf, OutputOf, PageFacts } from '../preload/contract/calls.ts';
import { CHANNELS, EVENT_COUNT_HEADER } from '../preload/contract/channels.ts';
import type { Outcome } from '../preload/contract/problem.ts';

declare global {
  interface Window {
    /** Put there by Electron's preload script. */
    divan?: Bridge<File>;
  }
}

const NO_ANSWER: Outcome<never> = {
  problem: newProblem({
    message: msg('Divan does not answer.'),
    remedy: msg('Start it again, and open the address that it prints.'),
  }),
};
const EVENT_POLL_MS = 5;

function webBridge(): Bridge<File> {
  // The token is in a cookie by now, and need not stay in the address bar.
  history.replaceState(null, '', location.pathname);
  const events = new EventSource(CHANNELS.event);
  let eventsReceived = 0;
  for (const type of ['count', 'message']) {
    events.addEventListener(type, ({ lastEventId }: MessageEvent) => {
      eventsReceived = Number(lastEventId);
    });
  }
  events.addEventListener('error', () => {
    if (events.readyState === events.CLOSED) location.reload();
  });

  // Events come by another connection, and one that a call caused must not arrive after its answer.
  const waitForEvents = async (count: number) => {
    while (eventsReceived < count && events.readyState === events.OPEN) {
      await new Promise((resolve) => setTimeout(resolve, EVENT_POLL_MS));
    }
  };
  const post = async (path: string, body: BodyInit): Promise<string> => {
    try {
      const response = await fetch(path, { method: 'POST', body });
      // A phone that is no longer paired is led back to the pairing form.
      if (response.status === 401) location.reload();
      if (!response.ok) return JSON.stringify(NO_ANSWER);
      await waitForEvents(Number(response.headers.get(EVENT_COUNT_HEADER)));
      return await response.text();
    } catch (error) {
      // This is how `fetch` says that the connection failed.
      if (error instanceof TypeError) return JSON.stringify(NO_ANSWER);
      throw error;
    }
  };
  // No call is made before events can be heard, or one that follows from it could be missed.
  const listening = new Promise((resolve) => events.addEventListener('open', resolve));
  return {
    call: (name, input) => listening.then(() => post(`${CHANNELS.call}/${name}`, JSON.stringify(input))),
    listen: (listener) => events.addEventListener('message', ({ data }) => listener(JSON.parse(data))),
    adopt: (file) => post(`${CHANNELS.adopt}/${encodeURIComponent(file.name)}`, file).then(JSON.parse),
  };
}

const bridge = window.divan ?? webBridge();

/** Throws a `ProblemError` if the main process reports one. */
export async function call<K extends CallName>(name: K, input: InputOf<K>): Promise<OutputOf<K>> {
  return unwrap(JSON.parse(await bridge.call(name, input)));
}

/** The last run's answer to `start`, where the host has kept one. */
export async function keptStart(page: PageFacts): Promise<OutputOf<'start'> | undefined> {
  const answer = await bridge.keptStart?.(page);
  return answer ? JSON.parse(answer) : undefined;
}

export const listen = bridge.listen;
export const adopt = async (file: File): Promise<string> => unwrap(await bridge.adopt(file));
