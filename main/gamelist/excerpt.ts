import type { Entry } from '../formats/xml/tags.ts';
import { Gamelist } from './gamelist.ts';
import { PlainEntry } from './plain-entry.ts';
import { applySplices, type Splice } from './splice.ts';

const isSound = ({ document }: Gamelist, entries: Entry[]) =>
  document.problems.length === 0 && entries.every((entry) => entry instanceof PlainEntry);

/** The splices that take every entry out but those given, which must be in file order. */
function removalsAround({ document }: Gamelist, kept: Entry[]): Splice[] {
  const { source, entries } = document;
  const starts = [entries[0]?.start ?? 0, ...kept.map(({ end }) => end)];
  const ends = [...kept.map(({ start }) => start), entries.at(-1)?.end ?? 0];
  return starts.map((start, at) => ({
    offset: source.byteOffset(start),
    length: source.byteOffset((ends[at] ?? start) - start),
    bytes: Buffer.alloc(0),
  }));
}

/**
 * The gamelist as the splices leave it, with only the entries that they change. An entry that is plain before and after
 * cannot affect how the rest of a sound file is read, so reading this back proves as much as reading all. Undefined
 * in any other case.
 */
export function patchedExcerpt(gamelist: Gamelist, changed: Entry[], splices: Splice[]): Gamelist | undefined {
  const { source } = gamelist.document;
  const isInChangedEntry = ({ offset, length }: Splice) =>
    changed.some(
      ({ contentStart, contentEnd }) =>
        offset > source.byteOffset(contentStart) && offset + length <= source.byteOffset(contentEnd),
    );
  if (!isSound(gamelist, changed) || !splices.every(isInChangedEntry)) return undefined;
  const kept = [...new Set(changed)].sort((a, b) => a.start - b.start);
  const { bytes } = applySplices(gamelist.bytes, [...removalsAround(gamelist, kept), ...splices]);
  const excerpt = new Gamelist(bytes, gamelist.file, gamelist.context);
  return excerpt.entryCount === kept.length && isSound(excerpt, excerpt.document.entries) ? excerpt : undefined;
}
