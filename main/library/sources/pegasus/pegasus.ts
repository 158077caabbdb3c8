import { basename, dirname, join, resolve } from 'node:path';
import { expandHome, withoutExtension } from '../../../files/paths.ts';
import { isFile, namesIn } from '../../../files/probe.ts';
import { readableName } from '../../../files/raw-names.ts';
import { frontendOf } from '../../../frontends/all.ts';
import { folderVariablesOf } from '../../../systems/model.ts';
import { addressGame, isAddress } from '../addresses.ts';
import type { DiskItem } from '../disk.ts';
import {
  type Collection,
  collectionNamed,
  type LibrarySource,
  metadataFrom,
  reportMissing,
  type SourceContext,
  type SourceGame,
} from '../source.ts';
import { assetsOf } from './assets.ts';
import { filesOf, isMetadataFile, searchFoldersOf } from './filters.ts';
import { pegasusCommand } from './launch.ts';
import { type Block, listOf, oneOf, parseMetadataFile, textOf, withLineBreaks } from './metadata-file.ts';
import { readPlayRecords } from './play-records.ts';

const VALID = {
  release: /^\d{4}(-(0?[1-9]|1[0-2])(-(0?[1-9]|[12]\d|3[01]))?)?$/,
  rating: /^(\d+([.,]\d+)? ?%|[01]?[.,]\d+|[01])$/,
  players: /^\d+(\s*[-–]\s*\d+)?$/,
};
const EXAMPLES = { release: '1995-03-11', rating: '80%', players: '1-4' };

interface Draft {
  block?: Block;
  /** Those that are there. The first is the one that is listed and launched. */
  files: DiskItem[];
  collections: Block[];
}

async function metadataFilesOf(
  folders: string[],
  { disk, setup, problems, watched }: SourceContext,
): Promise<string[]> {
  const files = new Map<string, string>();
  for (const folder of folders) {
    const listed = disk
      .lines(join(folder, 'game_dirs.txt'), problems)
      .filter((line) => line.trim() && !line.startsWith('#'));
    const gameFolders = listed.map((line) => resolve(folder, expandHome(line.trim(), setup.home)));
    for (const place of [folder, join(folder, 'metafiles'), ...gameFolders]) {
      watched.add(place);
      if (gameFolders.includes(place) && (await disk.itemsIn(place)).size === 0)
        problems.push({
          file: place,
          message: 'This game folder of Pegasus is empty or cannot be reached.',
          remedy: 'Connect its drive, or take it out of game_dirs.txt. Your edits to its games are kept.',
        });
      for (const name of (await disk.namesIn(place)).filter(isMetadataFile))
        files.set(await disk.realFile(join(place, name)), join(place, name));
    }
  }
  return [...files.values()];
}

/** A file belongs to the first game that claims it, and a game to each collection above it in its file. */
async function draftGames(blocks: Block[], drafts: Map<string, Draft>, context: SourceContext): Promise<void> {
  const { disk, setup, problems } = context;
  const missing: { line: number; name: string }[] = [];
  let collections: Block[] = [];
  for (const block of blocks) {
    if (block.kind === 'collection') {
      collections = [...collections, block];
      continue;
    }
    const draft: Draft = { block, files: [], collections };
    const names = listOf(block, 'file');
    for (const name of names) {
      const path = resolve(dirname(block.file), expandHome(name, setup.home));
      const exact = resolve(dirname(block.file), name);
      const item =
        (await disk.find(exact)) ??
        (await disk.find(path)) ??
        (isAddress(name) ? { path: name, isDirectory: false } : undefined);
      if (!item) missing.push({ line: block.line, name });
      if (!item || drafts.has(item.path)) continue;
      draft.files.push(item);
      drafts.set(item.path, draft);
    }
    for (const { key, values, line } of block.attributes) {
      if (!Object.hasOwn(VALID, key) || VALID[key as keyof typeof VALID].test(values[0] ?? '')) continue;
      problems.push({
        file: block.file,
        line,
        message: `The ${key} "${values[0]?.slice(0, 64)}" is not understood, so it is not used.`,
        remedy: `Write it like ${EXAMPLES[key as keyof typeof VALID]}.`,
      });
    }
  }
  reportMissing(
    blocks[0]?.file ?? '',
    missing.map(({ name }) => name),
    problems,
    missing[0]?.line,
  );
}

function collectionOf(block: Block): Collection {
  const shortName = oneOf(block, 'shortname')?.toLowerCase();
  return {
    name: shortName?.replace(/[\\/]|^\.+/g, '-') ?? collectionNamed([block.name], block.name).name,
    fullName: block.name,
  };
}

function detailsOf(block: Block | undefined, file: string) {
  const joined = (key: string) => listOf(block, key).join(', ');
  return {
    name: block?.name ?? readableName(withoutExtension(basename(file))).replace(/[_.]/g, ' '),
    sortname: oneOf(block, 'sortby'),
    desc: withLineBreaks(textOf(block, 'description') ?? textOf(block, 'summary')),
    developer: joined('developer'),
    publisher: joined('publisher'),
    genre: joined('genre'),
    tags: joined('tag'),
    players: oneOf(block, 'players', VALID.players),
    releasedate: oneOf(block, 'release', VALID.release)?.replace(/-(\d)(?!\d)/g, '-0$1'),
    rating: oneOf(block, 'rating', VALID.rating),
  };
}

export const pegasus: LibrarySource = {
  kind: 'pegasus',
  usualFolders(setup) {
    const { home, romRoot } = setup;
    const { XDG_CONFIG_HOME, LOCALAPPDATA } = folderVariablesOf(setup);
    const parents = [
      XDG_CONFIG_HOME || join(home, '.config'),
      join(home, '.var/app/org.pegasus_frontend.Pegasus/config'),
      join(home, 'Library/Preferences'),
      LOCALAPPDATA ?? join(home, 'AppData/Local'),
    ];
    // A bare folder of ROMs has no other description, so one that a scraper left for Pegasus is taken.
    const amongRoms = frontendOf(setup).describesItsGames
      ? []
      : ['', ...namesIn(romRoot)].map((name) => join(romRoot, name));
    return [
      ...parents.map((parent) => join(parent, 'pegasus-frontend')),
      ...amongRoms.filter((folder) =>
        ['metadata.pegasus.txt', 'metadata.txt'].some((name) => isFile(join(folder, name))),
      ),
    ];
  },
  async read(folders, context) {
    const { setup, disk, problems } = context;
    const files = (await metadataFilesOf(folders, context)).map((file) =>
      parseMetadataFile(disk.lines(file, problems), file, problems),
    );
    const drafts = new Map<string, Draft>();
    for (const blocks of files) await draftGames(blocks, drafts, context);
    const collections = files.flat().filter(({ kind }) => kind === 'collection');
    for (const collection of collections) {
      for (const item of await filesOf(collection, context)) {
        const draft = drafts.get(item.path) ?? { files: [item], collections: [] };
        drafts.set(item.path, draft);
        if (!draft.collections.includes(collection)) draft.collections = [...draft.collections, collection];
      }
    }
    const records = readPlayRecords(folders, context);
    const games: SourceGame[] = [];
    for (const {
      block,
      files: [item, ...others],
      collections: own,
    } of new Set(drafts.values())) {
      // Blocks with one name are one collection, whichever files they are in.
      const blocks = own.flatMap(({ name }) => collections.filter((other) => other.name === name));
      const [home] = blocks;
      if (!item || !home) continue;
      const { path, isDirectory } = item;
      const address = isAddress(path) && block ? addressGame(block.file, path) : undefined;
      const searched = [...new Set(own.flatMap((collection) => searchFoldersOf(collection, setup.home)))];
      games.push({
        file: path,
        isDirectory,
        ...address,
        collection: collectionOf(blocks.find((each) => each.name === home.name && oneOf(each, 'shortname')) ?? home),
        command: pegasusCommand([block ?? [], blocks].flat(), path, Boolean(address), disk.inputs) ?? address?.command,
        metadata: metadataFrom({
          ...detailsOf(block, path),
          ...(await assetsOf(address?.file ?? path, block, searched, context)),
          ...Object.assign({}, ...[...others, item].map((each) => records.get(each.path))),
        }),
      });
    }
    return games;
  },
};
