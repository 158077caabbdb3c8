import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { logUnlessMissing, statIfReachable } from './probe.ts';
import { nativePath } from './raw-names.ts';

/** In hex. Undefined if the file cannot be read. */
export async function hashOfFile(file: string, algorithm: 'md5' | 'sha1'): Promise<string | undefined> {
  const hash = createHash(algorithm);
  try {
    for await (const chunk of createReadStream(nativePath(file))) hash.update(chunk);
    return hash.digest('hex');
  } catch (error) {
    logUnlessMissing(error);
    return undefined;
  }
}

export async function haveSameBytes(file: string, other: string | undefined): Promise<boolean> {
  if (other === undefined || statIfReachable(file)?.size !== statIfReachable(other)?.size) return false;
  return (await hashOfFile(file, 'sha1')) === (await hashOfFile(other, 'sha1'));
}
