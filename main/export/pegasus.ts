import { ASSET_TYPES } from '../library/sources/pegasus/assets.ts';
import { asFileName, type ExportFormat, fitsOnLine, linesToText, oneLine } from './format.ts';
import { type ExportedGame, type ExportedLaunch, type ExportedSystem, withPlaceholders } from './gather.ts';

const PLACEHOLDERS = { path: '{file.path}', folder: '{file.dir}', name: '{file.name}', stem: '{file.basename}' };

type Attributes = [key: string, value: string | undefined][];

/** Pegasus has no escapes, so a word that needs quotes and holds both kinds cannot be written. */
function quoted(word: string): string | undefined {
  if (/^[^\s"']\S*$/.test(word)) return word;
  const quote = ['"', "'"].find((each) => !word.includes(each));
  return quote && !/[\r\n]/.test(word) ? quote + word + quote : undefined;
}

function launchAttributes(launch: ExportedLaunch | undefined): Attributes {
  const words = launch?.words.map((word) => quoted(withPlaceholders(word, PLACEHOLDERS)));
  if (!launch || !words || words.includes(undefined)) return [];
  return [
    ['launch', words.join(' ')],
    ['workdir', launch.workingFolder && withPlaceholders(launch.workingFolder, PLACEHOLDERS)],
  ];
}

function gameAttributes({ title, file, address, metadata, media }: ExportedGame): Attributes {
  const repeated = (key: string, list: string | undefined): Attributes =>
    list?.split(', ').map((value) => [key, value]) ?? [];
  return [
    ['game', oneLine(title) || '?'],
    ['file', address ?? file],
    ['sortby', metadata.sortname],
    ['developer', metadata.developer],
    ['publisher', metadata.publisher],
    ...repeated('genre', metadata.genre),
    ...repeated('tag', metadata.tags),
    ['players', /^\d+(-\d+)?/.exec(metadata.players ?? '')?.[0]],
    ['release', metadata.releasedate],
    ['rating', metadata.rating ? `${Math.round(metadata.rating * 100)}%` : undefined],
    ['description', metadata.desc?.replaceAll('\\n', '\\\\n').replaceAll('\n', '\\n')],
    ...ASSET_TYPES.map(({ tag, key }): Attributes[number] => [
      `assets.${key}`,
      fitsOnLine(media[tag] ?? '') ? media[tag] : undefined,
    ]),
  ];
}

function metadataFile({ name, fullName, games }: ExportedSystem): string {
  // A game without a command would inherit the collection's, which is for another emulator.
  const shareLaunch = new Set(games.map(({ launch }) => JSON.stringify(launch))).size === 1;
  const collection: Attributes = [
    ['collection', fullName],
    ['shortname', name],
  ];
  if (shareLaunch) collection.push(...launchAttributes(games[0]?.launch));
  const blocks = [collection];
  for (const game of games) {
    const block = gameAttributes(game);
    if (!shareLaunch) block.push(...launchAttributes(game.launch));
    blocks.push(block);
  }
  return blocks.map(formatBlock).join('\n');
}

function formatBlock(block: Attributes): string {
  const lines = block.flatMap(([key, value]) => (value?.trim() ? `${key}: ${oneLine(value)}` : []));
  return linesToText(lines);
}

/** Each system gets its own file, since a game belongs to every collection above it in its file. */
export const pegasusFormat: ExportFormat = {
  canName: ({ file, address }) => address !== '' && fitsOnLine(address ?? file),
  filesFor(systems) {
    const files = new Map<string, string>();
    for (const system of systems) {
      // Pegasus merges collections that have one name, and the catalog has such systems.
      const isNameShared = systems.some((other) => other !== system && other.fullName === system.fullName);
      const fullName = isNameShared ? `${system.fullName} (${system.name})` : system.fullName;
      files.set(`${asFileName(system.name)}.metadata.pegasus.txt`, metadataFile({ ...system, fullName }));
    }
    const favorites = systems.flatMap(({ games }) => games.filter(({ metadata }) => metadata.favorite));
    files.set('favorites.txt', linesToText(favorites.map(({ file, address }) => address ?? file)));
    return files;
  },
};
