import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { log } from '../log.ts';

const made: string[] = [];

/** A folder that lasts until the process ends. */
export function scratchFolder(purpose: string): string {
  if (made.length === 0) process.once('exit', removeScratchFolders);
  const folder = mkdtempSync(join(tmpdir(), `divan-${purpose}-`));
  made.push(folder);
  return folder;
}

/** A worker thread must call this itself: it is stopped without an exit event. */
export function removeScratchFolders(): void {
  for (const folder of made) {
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch (error) {
      // Windows keeps files that are still open, and its own clean-up takes them later.
      log.debug('A scratch folder was not removed.', error);
    }
  }
}
