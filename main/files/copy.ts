import { randomUUID } from 'node:crypto';
import { closeSync, copyFileSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { nativePath } from './raw-names.ts';

/** The destination never holds half a file, even after a power cut. */
export function copyDurably(source: string, destination: string): void {
  mkdirSync(nativePath(dirname(destination)), { recursive: true });
  const temporary = nativePath(join(dirname(destination), `.${randomUUID()}.divan-tmp`));
  try {
    copyFileSync(nativePath(source), temporary);
    const descriptor = openSync(temporary, process.platform === 'win32' ? 'r+' : 'r');
    fsyncSync(descriptor);
    closeSync(descriptor);
    renameSync(temporary, nativePath(destination));
  } finally {
    rmSync(temporary, { force: true });
  }
}
