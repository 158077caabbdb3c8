import { join } from 'node:path';
import { writeAtomically } from '../files/atomic-write.ts';
import { logUnlessMissing, readIfPresent } from '../files/probe.ts';
import { log } from '../log.ts';
import { lockFileFor, withLock } from '../storage/lock.ts';

export const isUnderHalf = (bytes: Buffer, than: Buffer | undefined): boolean =>
  than !== undefined && bytes.length < than.length / 2;

/** The last good version of settings.json. Without a data folder it is kept only in memory. */
export class SettingsBackup {
  readonly #folder: string | undefined;
  #bytes: Buffer | undefined;

  constructor(dataFolder: string | undefined) {
    this.#folder = dataFolder && join(dataFolder, 'backups', 'settings');
  }

  read(): Buffer | undefined {
    if (!this.#folder) return this.#bytes;
    try {
      return readIfPresent(join(this.#folder, 'settings.json')) ?? this.#bytes;
    } catch (error) {
      logUnlessMissing(error);
      return this.#bytes;
    }
  }

  /** A backup that cannot be written does not keep the settings from being used. */
  keep(bytes: Buffer): void {
    const previous = this.read();
    this.#bytes = bytes;
    const folder = this.#folder;
    if (!folder || previous?.equals(bytes)) return;
    const file = join(folder, 'settings.json');
    try {
      withLock(lockFileFor(file), () => {
        // Settings that shrank so much may have been lost by accident, so their last full version stays.
        if (previous && isUnderHalf(bytes, previous)) {
          const time = new Date().toISOString().replace(/\D/g, '');
          writeAtomically(join(folder, `settings-${time}.json`), previous, { mode: 0o600 });
        }
        writeAtomically(file, bytes, { mode: 0o600 });
      });
    } catch (error) {
      log.warn('The settings cannot be backed up.', error);
    }
  }
}
