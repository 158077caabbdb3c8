import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Problem } from '../../../preload/contract/problem.ts';
import { extensionOf } from '../../files/paths.ts';
import { failureReason, isDirectory, namesIn, statIfReachable } from '../../files/probe.ts';
import { withZip } from '../../files/zip.ts';
import { parseReleaseName } from '../../formats/release-name.ts';
import { decodeText } from '../../formats/source-text.ts';
import { catalogNameOf } from '../../systems/system-names.ts';
import { Catalog, toCandidate } from '../dat/catalog.ts';
import { parseDat } from '../dat/dat-file.ts';
import { loadedOnce, type SourceContext } from './context.ts';
import { isArcade, libretroNameOf, namesOf } from './kit/platforms.ts';
import { FatalScrapeError, type Source, type Subject } from './kit/source.ts';

/** MAME's whole list is about 300 MB. */
const MAX_DAT_BYTES = 500_000_000;
const MOST_DATS_ZIPPED = 1000;
const isDatName = (name: string) => /\.(dat|xml)$/i.test(name) && !/(^|\/)\./.test(name);

async function contentsOf(file: string): Promise<Buffer[]> {
  const checked = (size = 0) => {
    if (size > MAX_DAT_BYTES) throw new Error(`it is larger than ${MAX_DAT_BYTES / 1e6} MB`);
  };
  checked(statIfReachable(file)?.size);
  if (extensionOf(file) !== '.zip') return [await readFile(file)];
  return withZip(file, MOST_DATS_ZIPPED, (members) => {
    const dats = members.filter(({ path }) => isDatName(path));
    checked(dats.reduce((total, { size }) => total + size, 0));
    return Promise.all(dats.map(async (member) => buffer(await member.open())));
  });
}

async function readCatalogs(place: string, problems: Problem[]) {
  const names = namesIn(place).filter((name) => isDatName(name) || extensionOf(name) === '.zip');
  const catalogs: { catalog: Catalog; system: string | undefined }[] = [];
  const faults: Problem[] = [];
  for (const file of isDirectory(place) ? names.map((name) => join(place, name)) : [place]) {
    try {
      for (const bytes of await contentsOf(file)) {
        const { name, games } = parseDat(decodeText(bytes), file, faults);
        const system = /^(MAME|FB ?Neo|FinalBurn)/i.test(name) ? 'arcade' : catalogNameOf(parseReleaseName(name).title);
        if (games.length > 0) catalogs.push({ catalog: new Catalog(games), system });
      }
    } catch (error) {
      faults.push({
        file,
        message: `The file cannot be read: ${failureReason(error)}.`,
        remedy: 'Repair or remove it.',
      });
    }
  }
  if (catalogs.length === 0)
    throw new FatalScrapeError(
      faults[0] ?? { file: place, message: 'There is no DAT here.', remedy: 'Choose another.' },
    );
  problems.push(...faults);
  return catalogs;
}

/** One DAT, or a folder of them. Checksums count in any system; names and titles only in the DAT's own. */
export function dat({ places: { datFolder = '' }, problems }: SourceContext): Source {
  const load = loadedOnce((place) => readCatalogs(place, problems));
  const catalogsFor = async (system: Subject['system']) => {
    const [names, libretroName] = [namesOf(system), libretroNameOf(system)];
    return (await load(datFolder)).flatMap(({ catalog, system: own }) => {
      const isTwin =
        own && libretroName && libretroName === libretroNameOf({ name: own, platforms: [], extensions: [] });
      const isAlike = system.extensions.some((extension) => catalog.extensions.has(extension));
      const isOwn = own
        ? names.includes(own) || Boolean(isTwin) || (own === 'arcade' && isArcade(system))
        : isAlike || isArcade(system);
      return isOwn || isAlike ? { catalog, isOwn } : [];
    });
  };
  return {
    knowsFiles: true,
    covers: async (system) => (await catalogsFor(system)).length > 0,
    async find(subject) {
      const matches = [];
      for (const { catalog, isOwn } of await catalogsFor(subject.system))
        matches.push(...(await (isOwn ? catalog.find(subject) : catalog.byContent(subject))));
      return matches.map(toCandidate);
    },
  };
}
