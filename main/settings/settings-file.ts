import { join } from 'node:path';
import { errorMessage, ProblemError } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { type Settings, settingsSchema } from '../../preload/contract/settings.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { failureReason, readIfPresent } from '../files/probe.ts';
import { setAside } from '../files/set-aside.ts';
import { decodeText } from '../formats/source-text.ts';
import { lockFileFor, withLock } from '../storage/lock.ts';

const VERSION = 1;

const STRING = /"(?:[^"\\\n]|\\.)*"/.source;
const COMMENT = new RegExp(`(${STRING})|//.*|/\\*[\\s\\S]*?\\*/`, 'g');
const TRAILING_COMMA = new RegExp(`(${STRING})|,(?=\\s*[}\\]])`, 'g');

/** The file is typed by hand, so comments and trailing commas are let pass. */
function parseLoosely(text: string): Record<string, unknown> {
  const blank = (match: string, string?: string) => string ?? match.replace(/[^\n]/g, ' ');
  const parsed: unknown = JSON.parse(text.replace(COMMENT, blank).replace(TRAILING_COMMA, blank).trimEnd() || '{}');
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) throw new Error('it holds no { } object');
  return parsed as Record<string, unknown>;
}

const lineAt = (text: string, position: number) => text.slice(0, Math.max(0, position)).split('\n').length;

/** settings.json. A wrong value costs only that setting, and keys that Divan does not know are kept. */
export class SettingsFile {
  readonly #file: string;
  readonly problems: Problem[] = [];
  values: Settings = {};

  constructor(configFolder: string) {
    this.#file = join(configFolder, 'settings.json');
    const { text, stored } = this.#read();
    for (const [key, value] of Object.entries(stored)) {
      if (key === 'version' || value === null) continue;
      const result = settingsSchema.strict().safeParse({ [key]: value });
      if (result.success) Object.assign(this.values, result.data);
      else {
        this.problems.push({
          file: this.#file,
          line: lineAt(text, text.indexOf(JSON.stringify(key))),
          message: `The setting "${key}" is not used. ${result.error.issues[0]?.message}.`,
          remedy: 'Correct or remove it.',
        });
      }
    }
  }

  update(changes: Settings): void {
    withLock(lockFileFor(this.#file), () => {
      const content = `${JSON.stringify({ version: VERSION, ...this.#read().stored, ...changes }, null, 2)}\n`;
      try {
        writeAtomically(this.#file, content);
      } catch (error) {
        const message = `The setting cannot be saved: ${failureReason(error)}.`;
        throw new ProblemError({ file: this.#file, message, remedy: 'Make the file writable and try again.' });
      }
    });
    this.values = { ...this.values, ...changes };
  }

  #read(): { text: string; stored: Record<string, unknown> } {
    const text = decodeText(readIfPresent(this.#file) ?? Buffer.alloc(0));
    let stored: Record<string, unknown>;
    try {
      stored = parseLoosely(text);
    } catch (error) {
      const position = /position (\d+)/.exec(errorMessage(error))?.[1];
      this.problems.push({
        file: setAside(this.#file),
        line: position ? lineAt(text, Number(position)) : undefined,
        message: `The settings cannot be read (${errorMessage(error)}), so they were set aside.`,
        remedy: 'Correct the file and rename it back to settings.json.',
      });
      return { text, stored: {} };
    }
    if (Number(stored.version) > VERSION) {
      const message = 'These settings were written by a newer Divan.';
      throw new ProblemError({ file: this.#file, message, remedy: 'Update Divan, or move the file away.' });
    }
    return { text, stored };
  }
}
