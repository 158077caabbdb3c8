import { msg, verbatim } from '../../preload/common/messages.ts';
import { errorMessage, newProblem, ProblemError } from '../../preload/common/problems.ts';
import type { Message } from '../../preload/contract/message.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { log } from '../log.ts';

/** A server may say nothing for this long. */
const IDLE_TIMEOUT_MS = 60_000;

export interface Download {
  response: Response;
  body: AsyncGenerator<Uint8Array>;
}

export class DownloadTooLargeError extends ProblemError {}

const downloadProblem = (url: string, reason: Message): Problem =>
  newProblem({
    file: url,
    message: msg('The download failed ({reason}).', { reason }),
    remedy: msg('Check the address and the connection.'),
  });

/** Fetch wraps the system's error, whose message and code say more than its own. */
function networkError(url: string, error: unknown): ProblemError {
  const cause = (error as Error).cause ?? error;
  const failure = new ProblemError(downloadProblem(url, verbatim(errorMessage(cause))));
  failure.cause = cause;
  return failure;
}

/** Waits for one step of a request, and aborts the request on a timeout or when the caller cancels. */
type WaitFor = <T>(step: Promise<T>) => Promise<T>;

function withIdleTimeout(url: string, request: AbortController, cancellation: RequestInit['signal']): WaitFor {
  const cancel = () => request.abort(cancellation?.reason);
  return async (step) => {
    const timer = setTimeout(() => request.abort(), IDLE_TIMEOUT_MS);
    cancellation?.addEventListener('abort', cancel);
    if (cancellation?.aborted) cancel();
    try {
      return await step;
    } catch (error) {
      if (cancellation?.aborted) throw error;
      if (request.signal.aborted) throw new ProblemError(downloadProblem(url, msg('the server stopped answering')));
      throw networkError(url, error);
    } finally {
      clearTimeout(timer);
      cancellation?.removeEventListener('abort', cancel);
    }
  };
}

async function* readBody(url: string, response: Response, maxBytes: number, waitFor: WaitFor): Download['body'] {
  const reader = response.body?.getReader();
  if (!reader) return;
  const announced = Number(response.headers.get('content-length')) || 0;
  let received = 0;
  try {
    while (true) {
      const { done, value } = await waitFor(reader.read());
      if (done) return;
      received += value.length;
      if (Math.max(received, announced) > maxBytes) {
        const reason = msg('it is larger than {megabytes} MB', { megabytes: maxBytes / 1e6 });
        throw new DownloadTooLargeError(downloadProblem(url, reason));
      }
      yield value;
    }
  } finally {
    // A stream that has failed repeats its error here, after the caller has been given it.
    reader.cancel().catch((error) => log.debug(`A download ended with ${error?.name}.`));
  }
}

/** Makes an HTTP request that gives up on a silent server or an endless reply. Failures name the address. */
export async function download(
  url: string,
  maxBytes: number,
  { signal, ...init }: RequestInit = {},
): Promise<Download> {
  const request = new AbortController();
  const waitFor = withIdleTimeout(url, request, signal);
  const response = await waitFor(fetch(url, { ...init, signal: request.signal }));
  return { response, body: readBody(url, response, maxBytes, waitFor) };
}

/** Works like `download`, but throws unless the reply is a success. */
export async function downloadFile(url: string, maxBytes: number, signal?: AbortSignal): Promise<Download> {
  const result = await download(url, maxBytes, { signal });
  if (result.response.ok) return result;
  void result.response.body?.cancel();
  throw new ProblemError({
    file: url,
    message: msg('The server answered {status}.', { status: result.response.status }),
    remedy: msg('Check the address, or try again later.'),
  });
}
