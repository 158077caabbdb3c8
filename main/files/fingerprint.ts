import { createHash } from 'node:crypto';
import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { logUnlessUnreachable } from './probe.ts';
import { nativePath } from './raw-names.ts';

/** A file up to this size is hashed whole. Of a larger one, only its start, middle and end are read. */
export const HASHED_WHOLE_BYTES = 65_536;
const SAMPLE_BYTES = 8192;

/** What a file is known by after it has been renamed or moved. */
export interface Fingerprint {
  size: number;
  hash: string;
  /** A rename keeps both of these, and a move to another drive usually keeps the time. */
  modifiedAt: number;
  inode: string;
}

function samplesOf(file: string, size: number): Buffer[] {
  const isWhole = size <= HASHED_WHOLE_BYTES;
  const positions = isWhole ? [0] : [0, Math.floor(size / 2), size - SAMPLE_BYTES];
  const descriptor = openSync(nativePath(file), 'r');
  try {
    return positions.map((position) => {
      const sample = Buffer.allocUnsafe(isWhole ? size : SAMPLE_BYTES);
      return sample.subarray(0, readSync(descriptor, sample, 0, sample.length, position));
    });
  } finally {
    closeSync(descriptor);
  }
}

/** A game that is a folder is known by the names in it. Undefined if it cannot be read. */
export function fingerprintOf(file: string): Fingerprint | undefined {
  try {
    const stats = statSync(nativePath(file));
    const hash = createHash('sha1');
    const size = stats.isFile() ? stats.size : 0;
    if (size > 0) for (const sample of samplesOf(file, size)) hash.update(sample);
    if (stats.isDirectory()) hash.update(readdirSync(nativePath(file)).sort().join('/'));
    return {
      size,
      hash: hash.digest('hex').slice(0, 20),
      modifiedAt: Math.round(stats.mtimeMs),
      inode: String(stats.ino),
    };
  } catch (error) {
    return logUnlessUnreachable(error);
  }
}
