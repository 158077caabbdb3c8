import { open } from 'node:fs/promises';
import { nativePath } from '../../files/raw-names.ts';
import { mimeTypeOf } from '../../media/file-types.ts';

const CHUNK_BYTES = 512 * 1024;

export const notFound = () => new Response('Not found', { status: 404 });

/** The bytes asked for, both ends included; undefined if none of them exist. */
function rangeOf(header: string | null, size: number): [start: number, end: number] | 'all' | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!from && !to) return 'all';
  const start = from ? Number(from) : Math.max(0, size - Number(to));
  const end = from && to ? Math.min(Number(to), size - 1) : size - 1;
  return start <= end ? [start, end] : undefined;
}

/** Opens the file anew for each piece: a page that drops a video tells nobody, and would leave a handle open. */
function streamOf(file: string, start: number, end: number): ReadableStream<Uint8Array> {
  let position = start;
  return new ReadableStream({
    async pull(controller) {
      const handle = await open(nativePath(file));
      const piece = Buffer.allocUnsafeSlow(Math.min(CHUNK_BYTES, end + 1 - position));
      const { bytesRead } = await handle.read(piece, 0, piece.length, position).finally(() => handle.close());
      position += bytesRead;
      if (bytesRead > 0) controller.enqueue(piece.subarray(0, bytesRead));
      if (bytesRead === 0 || position > end) controller.close();
    },
  });
}

/** A file with byte ranges, which a video needs to loop and seek. */
export async function fileResponse(file: string, rangeHeader: string | null): Promise<Response> {
  const handle = await open(nativePath(file));
  const stats = await handle.stat().finally(() => handle.close());
  if (!stats.isFile()) return notFound();
  const range = rangeOf(rangeHeader, stats.size);
  if (!range) return new Response(null, { status: 416, headers: { 'Content-Range': `bytes */${stats.size}` } });
  const [start, end] = range === 'all' ? [0, stats.size - 1] : range;
  const headers = new Headers({
    'Content-Type': mimeTypeOf(file),
    'Content-Length': String(end + 1 - start),
    'Accept-Ranges': 'bytes',
  });
  if (range !== 'all') headers.set('Content-Range', `bytes ${start}-${end}/${stats.size}`);
  return new Response(streamOf(file, start, end), { status: range === 'all' ? 200 : 206, headers });
}
