import { z } from 'zod';
import { ProblemError } from '../../preload/common/problems.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { failureReason, readIfPresent } from '../files/probe.ts';
import { setAside } from '../files/set-aside.ts';
import { lockFileFor, withLock } from './lock.ts';

const VERSION = 1;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's message would quote the secrets.
    return undefined;
  }
}

/** A small JSON file of secrets. One that is damaged is set aside, and counts as absent. */
export function readOwnFile<T>(file: string, shape: z.ZodType<T>): T | undefined {
  const text = readIfPresent(file)?.toString();
  if (text === undefined) return undefined;
  const { version = VERSION, content } =
    z.object({ version: z.number(), content: z.unknown() }).safeParse(parsed(text)).data ?? {};
  if (version > VERSION)
    throw new ProblemError({
      file,
      message: 'This file was written by a newer Divan.',
      remedy: 'Update Divan, or move the file away.',
    });
  const { data } = shape.safeParse(content);
  if (data === undefined) setAside(file);
  return data;
}

/** Only its owner can read it, from the moment that it is made. */
export function updateOwnFile<T>(file: string, shape: z.ZodType<T>, change: (old: T | undefined) => T): void {
  withLock(lockFileFor(file), () => {
    const text = `${JSON.stringify({ version: VERSION, content: change(readOwnFile(file, shape)) }, null, 2)}\n`;
    try {
      writeAtomically(file, text, { mode: 0o600 });
    } catch (error) {
      const message = `Divan cannot write to its own folder: ${failureReason(error)}.`;
      throw new ProblemError({ file, message, remedy: 'Make room there, then make the change again.' });
    }
  });
}
