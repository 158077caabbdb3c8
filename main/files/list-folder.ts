import { opendir, readdir } from 'node:fs/promises';
import { folderAnswers } from './folder-probes.ts';
import { logUnlessUnreachable, withDeadline } from './probe.ts';
import { hasRawBytes, nameFromBytes, nativePath } from './raw-names.ts';

/** Long enough for the largest folder on a slow share. */
export const FOLDER_DEADLINE_MS = 30_000;

export interface FolderItem {
  name: string;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

async function read(folder: string): Promise<FolderItem[]> {
  const path = nativePath(folder);
  const items = await readdir(path, { withFileTypes: true });
  if (!items.some(({ name }) => name.includes('\ufffd') || hasRawBytes(name))) return items;
  return (await readdir(path, { withFileTypes: true, encoding: 'buffer' })).map((item) => ({
    name: nameFromBytes(item.name),
    isDirectory: () => item.isDirectory(),
    isSymbolicLink: () => item.isSymbolicLink(),
  }));
}

/** One call for the whole folder, with names that are not UTF-8 kept exactly. */
export const listFolder = (folder: string): Promise<FolderItem[]> => withDeadline(read(folder), FOLDER_DEADLINE_MS);

/** What operating systems, NAS boxes and frontends leave among the games, or on a mount point. */
const LITTER =
  /^(\._.*|\.DS_Store|__MACOSX|@eaDir|\$RECYCLE\.BIN|#recycle|lost\+found|systeminfo\.txt|systems\.txt|_info\.txt|flatten\.txt|desktop\.ini|Thumbs\.db|\.directory|\.(git)?keep|\..*\.divan-tmp)$/i;

export const isLitter = (name: string): boolean => LITTER.test(name);

async function holdsMoreThanLitter(folder: string): Promise<boolean> {
  for await (const { name } of await opendir(nativePath(folder), { bufferSize: 4 })) if (!isLitter(name)) return true;
  return false;
}

/** It reads no further than it must, since the folder may hold 100,000 files. */
export async function hasContent(folder: string): Promise<boolean> {
  if (!(await folderAnswers(folder))) return false;
  const answer = await withDeadline(holdsMoreThanLitter(folder), FOLDER_DEADLINE_MS).catch(logUnlessUnreachable);
  return answer === true;
}
