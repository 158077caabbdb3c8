import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { realTarget, writeAtomically } from '../files/atomic-write.ts';
import { foldName } from '../files/paths.ts';
import { failureReason, fileStamp, namesIn, readIfPresent, statIfReachable } from '../files/probe.ts';
import { bytesOf, nameFromBytes, readableName } from '../files/raw-names.ts';
import { decodeText } from '../formats/source-text.ts';
import { frontendOf } from '../frontends/all.ts';
import { belowRomFolder } from '../gamelist/entry-paths.ts';
import type { IndexedEntry, IndexedSystem, IndexReader } from '../index/index-reader.ts';
import type { Folders } from '../settings/folders.ts';
import { lockFileFor, withLock } from '../storage/lock.ts';
import { type CollectionPlaces, fileOfLine, linesOf, withLinesChanged } from './collection-file.ts';
import { checkCollectionName } from './names.ts';

const FILE_NAME = /^custom-(.+)\.cfg$/;
const MOST_BYTES = 100_000_000;

/** Line by line, so that bytes in no known encoding are written back as they were. UTF-16, which no frontend reads, is not. */
function textOf(bytes: Buffer): string {
  if (bytes.subarray(0, 4).includes(0)) return decodeText(bytes);
  return linesOf(bytes.toString('latin1'))
    .map((line) => nameFromBytes(Buffer.from(line, 'latin1')))
    .join('');
}

function read(file: string): Buffer {
  if ((statIfReachable(file)?.size ?? 0) > MOST_BYTES)
    throw new ProblemError({ file, message: 'This collection is larger than 100 MB.', remedy: 'Split it.' });
  return readIfPresent(file) ?? Buffer.alloc(0);
}

/** The `custom-NAME.cfg` files that ES-DE, RetroPie and Batocera share, read and edited where they are. */
export class CustomCollections {
  readonly #reader: () => IndexReader;
  readonly #folders: Folders;
  readonly #known = new Map<string, { stamp: string; ids: number[]; problem?: Problem }>();

  constructor(reader: () => IndexReader, folders: Folders) {
    this.#reader = reader;
    this.#folders = folders;
  }

  get folder(): string {
    const setup = this.#reader().setupFacts()?.setup;
    const ofFrontend = setup && frontendOf(setup).collectionsFolder?.(setup);
    return ofFrontend ?? join(this.#folders.data, 'collections');
  }

  names(): string[] {
    return namesIn(this.folder).flatMap((file) => FILE_NAME.exec(file)?.[1] ?? []);
  }

  problems(): Problem[] {
    return [...this.#known.values()].flatMap(({ problem }) => problem ?? []);
  }

  /** `stamp` differs whenever the ids may. */
  members(name: string, systems: IndexedSystem[]): { stamp: string; ids: number[] } {
    const file = this.#fileOf(name);
    const stamp = `${fileStamp(file)} ${systems.map(({ revision }) => revision)}`;
    const known = this.#known.get(name);
    if (known?.stamp === stamp) return known;
    const members: { stamp: string; ids: number[]; problem?: Problem } = { stamp, ids: [] };
    try {
      const idOf = this.#finder(systems);
      members.ids = linesOf(textOf(read(file))).flatMap((line) => idOf(line) ?? []);
    } catch (error) {
      members.problem =
        error instanceof ProblemError
          ? error.problem
          : { file, message: `This collection cannot be read: ${failureReason(error)}.`, remedy: 'Make it readable.' };
    }
    this.#known.set(name, members);
    return members;
  }

  /** Re-reads the file first, and keeps the lines of games that are not here. Returns the collection's name as stored. */
  change(wanted: string, games: IndexedEntry[], isMember: boolean): string {
    const name = this.names().find((each) => foldName(each) === foldName(wanted.trim())) ?? checkCollectionName(wanted);
    const reader = this.#reader();
    const [file, systems, places] = [this.#fileOf(name), reader.systems(), reader.setup()];
    const lineOf = ({ system, path }: IndexedEntry) =>
      frontendOf(places).collectionLine(join(reader.system(system)?.romFolder ?? '', path), places);
    if (isMember && games.some((game) => /[\r\n]/.test(lineOf(game))))
      throw new ProblemError({
        message: 'A collection cannot hold a file with a line break in its name.',
        remedy: 'Rename the file.',
      });
    const [idOf, ids] = [this.#finder(systems), new Set(games.map(({ id }) => id))];
    this.#write(file, () => {
      const text = textOf(read(file));
      const present = new Set(linesOf(text).map(idOf));
      const added = isMember ? games.filter(({ id }) => !present.has(id)).map(lineOf) : [];
      writeAtomically(file, bytesOf(withLinesChanged(text, (line) => !isMember && ids.has(idOf(line) ?? 0), added)));
    });
    return name;
  }

  /** A copy stays among the backups. */
  remove(name: string): void {
    if (!this.names().includes(name)) return;
    const file = this.#fileOf(name);
    this.#write(file, () => {
      writeAtomically(join(this.#folders.data, 'backups/collections', `custom-${name}.${Date.now()}.cfg`), read(file));
      rmSync(file);
    });
    this.#known.delete(name);
  }

  #fileOf(name: string): string {
    return join(this.folder, `custom-${name}.cfg`);
  }

  #write(file: string, work: () => void): void {
    try {
      withLock(lockFileFor(realTarget(file)), work);
    } catch (error) {
      if (error instanceof ProblemError) throw error;
      const message = `The collection cannot be changed: ${failureReason(error)}.`;
      throw new ProblemError({ file, message, remedy: 'Make the file writable and try again.' });
    }
  }

  /** Gives the function from a line to its game. A path from another machine counts from its system's folder on. */
  #finder(systems: IndexedSystem[]): (line: string) => number | undefined {
    const reader = this.#reader();
    const places: CollectionPlaces = reader.setup();
    return (line) => {
      const file = fileOfLine(line, places);
      if (!file) return undefined;
      const holds = ({ romFolder }: IndexedSystem) => file.startsWith(`${romFolder.replaceAll('\\', '/')}/`);
      const isAtHome = systems.some(holds);
      for (const system of systems.filter((each) => !isAtHome || each.editsFolder || holds(each))) {
        const path = belowRomFolder(file, { ...system, home: places.home });
        const spellings = path ? [path, readableName(path), path.normalize('NFC'), path.normalize('NFD')] : [];
        for (const spelling of new Set(spellings)) {
          const entry = reader.entryAt(system.id, spelling);
          if (entry) return entry.id;
        }
      }
      return undefined;
    };
  }
}
