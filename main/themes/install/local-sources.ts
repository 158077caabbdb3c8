import { createReadStream } from 'node:fs';
import { lstat, readdir, realpath } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { Readable } from 'node:stream';
import { msg } from '../../../preload/common/messages.ts';
import { errorMessage, ProblemError } from '../../../preload/common/problems.ts';
import { childOf, isInside } from '../../files/paths.ts';
import { errorCode, logUnlessMissing } from '../../files/probe.ts';
import { withZip } from '../../files/zip.ts';
import { type InstallJob, MAX_THEME_FILES, type PackedFile, pointsOutside, tooLarge, unpack } from './unpack.ts';

export async function copyFolder(source: string, destination: string, job: InstallJob): Promise<void> {
  const root = await realpath(source);
  const files: PackedFile[] = [];
  const collect = async (folder: string): Promise<void> => {
    for (const name of await readdir(join(root, folder))) {
      job.signal.throwIfAborted();
      const path = childOf(folder, name);
      const file = join(root, path);
      const stats = await lstat(file);
      const target = stats.isSymbolicLink() ? await realpath(file).catch(logUnlessMissing) : undefined;
      const isSourceFolder = stats.isDirectory() && name !== '.git' && !isInside(file, destination);
      if (isSourceFolder) await collect(path);
      else if (stats.isFile())
        files.push({ path, isLink: false, size: stats.size, open: async () => createReadStream(file) });
      // A link out of the folder is left behind: the theme could not follow it anyway.
      else if (target && isInside(root, target))
        files.push({ path, isLink: true, open: async () => Readable.from(relative(dirname(file), target) || '.') });
      if (files.length > MAX_THEME_FILES) throw tooLarge(job);
    }
  };
  await collect('');
  await unpack(files, destination, job);
}

export async function extractZip(file: string, destination: string, job: InstallJob): Promise<void> {
  try {
    await withZip(file, MAX_THEME_FILES, async (members) => {
      if (members.length > MAX_THEME_FILES) throw tooLarge(job);
      await unpack(members, destination, job);
    });
  } catch (error) {
    const isSystemError = /^E[A-Z]+$/.test(errorCode(error) ?? '');
    if (error instanceof ProblemError || job.signal.aborted || isSystemError) throw error;
    const path = /^(?:invalid relative|absolute) path: (.*)/s.exec(errorMessage(error))?.[1];
    const message = path
      ? pointsOutside(path)
      : msg('It is not a zip archive that can be read ({reason}).', { reason: errorMessage(error) });
    throw new ProblemError({ file: job.source, message, remedy: msg('Download it again from its author.') });
  }
}
