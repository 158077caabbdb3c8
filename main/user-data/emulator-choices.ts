import { join } from 'node:path';
import { frontendOf } from '../frontends/all.ts';
import type { Db } from '../storage/database.ts';
import type { Setup, System } from '../systems/model.ts';

/** Whether the set-up's own frontend would look in the gamelist for a whole system's emulator. */
export const gamelistHoldsSystemChoice = (setup: Setup, { editsFolder }: System): boolean =>
  !editsFolder && frontendOf(setup).keepsEmulatorsInGamelist;

/** Stored for a system, it outranks a choice that ES-DE once left in a gamelist that this set-up uses too. */
export const NO_CHOICE = '';

const subjectOf = ({ name, romFolder }: System, path: string | undefined) =>
  path === undefined ? `system ${name} ${romFolder}` : `game ${join(romFolder, path)}`;

/** Choices of emulator that the set-up's frontend keeps in a file of settings, which Divan never writes. */
export class EmulatorChoiceStore {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Without `path`, for the whole system. */
  of(system: System, path?: string): string | undefined {
    return this.#db
      .prepare<[string], string>('SELECT label FROM emulator_choices WHERE subject = ?')
      .pluck()
      .get(subjectOf(system, path));
  }

  store(label: string | null, system: System, path?: string): void {
    const subject = subjectOf(system, path);
    if (label === null) this.#db.prepare('DELETE FROM emulator_choices WHERE subject = ?').run(subject);
    else this.#db.prepare('REPLACE INTO emulator_choices VALUES (?, ?)').run(subject, label);
  }
}
