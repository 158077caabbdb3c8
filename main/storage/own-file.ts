import { z } from 'zod';
import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { readIfPresent, reasonFor } from '../files/probe.ts';
import { setAside } from '../files/set-aside.ts';
import { log } from '../log.ts';
import { lockFileFor, withLock } from './lock.ts';

const VERSION = 1;
const envelopeSchema = z.object({ version: z.number(), content: z.unknown() });

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's message is not logged, since it would quote the secrets.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Reads a small JSON file of secrets. One that is damaged is set aside, and counts as absent. */
export function readOwnFile<T>(file: string, schema: z.ZodType<T>): T | undefined {
  const text = readIfPresent(file)?.toString();
  if (text === undefined) return undefined;
  const { version = VERSION, content } = envelopeSchema.safeParse(parseJson(text)).data ?? {};
  if (version > VERSION)
    throw new ProblemError({
      file,
      message: msg('This file was written by a newer Divan.'),
      remedy: msg('Update Divan, or move the file away.'),
    });
  const { data } = schema.safeParse(content);
  if (data === undefined) {
    const kept = setAside(file);
    log.warn(`${file} is damaged, and was set aside as ${kept}.`);
  }
  return data;
}

/** Only its owner can read it, from the moment that it is made. */
export function updateOwnFile<T>(file: string, schema: z.ZodType<T>, change: (old: T | undefined) => T): void {
  withLock(lockFileFor(file), () => {
    const content = change(readOwnFile(file, schema));
    const text = `${JSON.stringify({ version: VERSION, content }, null, 2)}\n`;
    try {
      writeAtomically(file, text, { mode: 0o600 });
    } catch (error) {
      throw new ProblemError({
        file,
        message: msg('Divan cannot write to its own folder: {reason}.', { reason: reasonFor(error) }),
        remedy: msg('Make room there, then make the change again.'),
      });
    }
  });
}
