import { errorMessage, ProblemError } from '../../preload/common/problems.ts';

/** How long a server may say nothing. */
const SILENCE_MS = 60_000;

export interface Download {
  response: Response;
  body: AsyncGenerator<Uint8Array>;
}

/** An HTTP request that gives up on a silent server or an endless reply. Failures name the address. */
export async function download(
  url: string,
  maxBytes: number,
  { signal, ...init }: RequestInit = {},
): Promise<Download> {
  const controller = new AbortController();
  const abort = () => controller.abort(signal?.reason);
  const failure = (cause: unknown) => {
    if (signal?.aborted) return cause;
    const reason = errorMessage((cause as Error).cause ?? cause);
    return new ProblemError({
      file: url,
      message: `The download failed (${reason}).`,
      remedy: 'Check the address and the connection.',
    });
  };
  const patiently = async <T>(step: Promise<T>): Promise<T> => {
    const timer = setTimeout(() => controller.abort(new Error('the server stopped answering')), SILENCE_MS);
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    try {
      return await step;
    } catch (error) {
      throw failure(error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  };
  const response = await patiently(fetch(url, { ...init, signal: controller.signal }));
  async function* body() {
    const reader = response.body?.getReader();
    const announced = Number(response.headers.get('content-length')) || 0;
    let received = 0;
    try {
      for (
        let chunk = reader && (await patiently(reader.read()));
        chunk?.value && reader;
        chunk = await patiently(reader.read())
      ) {
        received += chunk.value.length;
        if (Math.max(received, announced) > maxBytes)
          throw Object.assign(failure(new Error(`it is larger than ${maxBytes / 1e6} MB`)) as Error, {
            isTooLarge: true,
          });
        yield chunk.value as Uint8Array;
      }
    } finally {
      reader?.cancel().catch(() => {});
    }
  }
  return { response, body: body() };
}

/** As `download`, for a reply that must be a success. */
export async function downloadFile(url: string, maxBytes: number, signal?: AbortSignal): Promise<Download> {
  const result = await download(url, maxBytes, { signal });
  if (result.response.ok) return result;
  void result.response.body?.cancel();
  throw new ProblemError({
    file: url,
    message: `The server answered ${result.response.status}.`,
    remedy: 'Check the address, or try again later.',
  });
}
