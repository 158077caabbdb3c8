import { createWriteStream } from 'node:fs';
import { mkdir, realpath, rm, symlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { msg } from '../../../preload/common/messages.ts';
import { ProblemError } from '../../../preload/common/problems.ts';
import type { ThemeProgress } from '../../../preload/contract/appearance.ts';
import type { Message } from '../../../preload/contract/message.ts';
import { isInside } from '../../files/paths.ts';
import { logUnlessMissing } from '../../files/probe.ts';

export const MAX_THEME_BYTES = 2_000_000_000;
export const MAX_THEME_FILES = 100_000;
const MAX_LINK_BYTES = 4096;

export interface InstallJob {
  /** What is being installed, for messages. */
  source: string;
  signal: AbortSignal;
  report(progress: ThemeProgress): void;
}

/** A file in a folder, an archive or a repository. A link's content is its target. */
export interface PackedFile {
  path: string;
  isLink: boolean;
  /** Some sources know the size only after reading. */
  size?: number;
  open(): Promise<Readable>;
}

export const tooLarge = ({ source }: InstallJob) =>
  new ProblemError({
    file: source,
    message: msg('It holds more than {gigabytes} GB or {files} files, which no theme needs.', {
      gigabytes: MAX_THEME_BYTES / 1e9,
      files: MAX_THEME_FILES,
    }),
    remedy: msg('Check that it is the right file.'),
  });

export const pointsOutside = (path: string): Message =>
  msg('"{path}" points outside the theme\'s folder, so nothing was installed.', { path });

const escapes = ({ source }: InstallJob, path: string) =>
  new ProblemError({
    file: source,
    message: pointsOutside(path),
    remedy: msg('Get the theme from its author.'),
  });

const isJunk = (path: string) => /(^|\/)(\.git|__MACOSX|\.DS_Store)(\/|$)/i.test(path);

async function writeRegularFiles(files: PackedFile[], folder: string, job: InstallJob, total: number): Promise<void> {
  let bytesWritten = 0;
  async function* withinLimit(chunks: AsyncIterable<Buffer>) {
    for await (const chunk of chunks) {
      bytesWritten += chunk.length;
      if (bytesWritten > MAX_THEME_BYTES) throw tooLarge(job);
      yield chunk;
    }
  }
  for (const [done, file] of files.entries()) {
    job.signal.throwIfAborted();
    await pipeline(await file.open(), withinLimit, createWriteStream(join(folder, file.path)), { signal: job.signal });
    job.report({ step: 'Unpacking', done, total });
  }
}

async function writeLinks(links: PackedFile[], folder: string, job: InstallJob): Promise<void> {
  for (const link of links) {
    if ((link.size ?? 0) > MAX_LINK_BYTES) throw escapes(job, link.path);
    const target = await text(await link.open());
    const isAbsolute = /^([\\/]|[a-z]:)/i.test(target);
    if (isAbsolute || !isInside(folder, join(folder, dirname(link.path), target))) throw escapes(job, link.path);
    await symlink(target, join(folder, link.path));
  }
  // Links that each stay inside can still add up to a way out, so they are followed once all exist.
  for (const { path } of links) {
    const real = await realpath(join(folder, path)).catch(logUnlessMissing);
    if (!real) await rm(join(folder, path));
    else if (!isInside(await realpath(folder), real)) throw escapes(job, path);
  }
}

/** Writes files below `folder`, and nowhere else, within the limits. */
export async function unpack(packed: PackedFile[], folder: string, job: InstallJob): Promise<void> {
  const files = packed
    .map((file) => ({ ...file, path: file.path.replaceAll('\\', '/') }))
    .filter(({ path }) => !isJunk(path));
  const outside = files.find(({ path }) => /^(\/|[a-z]:)|(^|\/)\.\.(\/|$)/i.test(path));
  if (outside) throw escapes(job, outside.path);
  const announcedBytes = files.reduce((total, { size = 0 }) => total + size, 0);
  if (files.length > MAX_THEME_FILES || announcedBytes > MAX_THEME_BYTES) throw tooLarge(job);

  // Every folder is made before any link, so that nothing can be written through one.
  const parents = files.map(({ path }) => dirname(join(folder, path)));
  for (const parent of new Set([folder, ...parents])) await mkdir(parent, { recursive: true });
  const regularFiles = files.filter(({ isLink }) => !isLink);
  const links = files.filter(({ isLink }) => isLink);
  await writeRegularFiles(regularFiles, folder, job, files.length);
  await writeLinks(links, folder, job);
}
