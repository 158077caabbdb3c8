import { join, posix, resolve } from 'node:path';
import type { Problem } from '../../../preload/contract/problem.ts';
import { hashOfFile } from '../../files/hash-file.ts';
import { expandHome, foldName, withoutExtension } from '../../files/paths.ts';
import { fileStamp, isFile } from '../../files/probe.ts';
import { rememberedByFile } from '../../files/remembered.ts';
import { readKeyValues } from '../../formats/key-values.ts';
import { decodeText } from '../../formats/source-text.ts';
import { readOtherFile } from '../../formats/text-file.ts';
import { contentText, decodeEntities } from '../../formats/xml/text.ts';
import type { FileHashes } from '../../index/file-hashes.ts';
import { emulatorFolder } from '../../launch/installed-program.ts';
import { folderVariablesOf, type Setup, type System } from '../../systems/model.ts';

const FLATPAK = '.var/app/com.blitterstudio.amiberry';

/** In Amiberry's own order: a portable installation, then what the user set, then the defaults of each version. */
export function findWhdloadList(setup: Setup, { romFolder }: System): string | undefined {
  const { home } = setup;
  const { AMIBERRY_HOME_DIR, XDG_DATA_HOME, XDG_CONFIG_HOME } = folderVariablesOf(setup);
  const program = emulatorFolder('AMIBERRY', setup);
  const config = join(XDG_CONFIG_HOME || join(home, '.config'), 'amiberry');
  const configured = readKeyValues(join(config, 'amiberry.conf')).get('whdboot_path');
  const booters = (...roots: string[]) => roots.flatMap((root) => [join(root, 'whdboot'), join(root, 'WHDBoot')]);
  return [
    ...booters(...program.filter((folder) => isFile(join(folder, 'amiberry.portable')))),
    ...(AMIBERRY_HOME_DIR ? booters(AMIBERRY_HOME_DIR) : []),
    ...(configured ? [resolve(config, expandHome(configured, home))] : []),
    ...booters(
      ...['Amiberry', 'Documents/Amiberry', 'Amiberry-Lite'].map((folder) => join(home, folder)),
      join(XDG_DATA_HOME || join(home, '.local/share'), 'amiberry'),
      config,
      join(home, FLATPAK, 'data/amiberry'),
      ...program,
      romFolder,
      '/opt/retropie/emulators/amiberry',
      '/usr/share/amiberry',
      '/usr/local/share/amiberry',
    ),
  ]
    .map((folder) => join(folder, 'game-data/whdload_db.xml'))
    .find(isFile);
}

/** The file has megabytes of settings for each title wanted, so no tree is built of it. */
const readList = rememberedByFile((file) => {
  const list = { byName: new Map<string, string>(), bySha1: new Map<string, string>(), problems: [] as Problem[] };
  const bytes = readOtherFile(file, list.problems);
  for (const game of bytes
    ? decodeText(bytes)
        .split(/<game\s/)
        .slice(1)
    : []) {
    const attribute = (name: string) => new RegExp(`^[^>]*?\\b${name}\\s*=\\s*(["'])(.*?)\\1`).exec(game)?.[2];
    const title = contentText(/<name>(.*?)<\/name>/s.exec(game)?.[1] ?? '').trim();
    const [name, sha1] = [attribute('filename'), attribute('sha1')];
    if (title && name) list.byName.set(foldName(decodeEntities(name)), title);
    if (title && sha1) list.bySha1.set(sha1.toLowerCase(), title);
  }
  if (bytes && list.byName.size + list.bySha1.size === 0)
    list.problems.push({
      file,
      message: 'This list of WHDLoad games names none.',
      remedy: 'Update it from the Paths page of Amiberry.',
    });
  return list;
});

/** Kept in the index, since every edit has the system scanned again. */
async function sha1Of(file: string, hashes: FileHashes): Promise<string | undefined> {
  const stamp = fileStamp(file);
  const known = hashes.sha1Of(file, stamp);
  if (known) return known;
  const sha1 = await hashOfFile(file, 'sha1');
  if (sha1) hashes.storeSha1(file, stamp, sha1);
  return sha1;
}

/** Titles by path. Only an archive whose name the list lacks is hashed. */
export async function whdloadTitles(
  listFile: string,
  { romFolder }: System,
  archives: string[],
  hashes: FileHashes,
  problems: Problem[],
): Promise<Map<string, string>> {
  const list = readList(listFile);
  problems.push(...list.problems);
  const titles = new Map<string, string>();
  for (const path of archives) {
    const title =
      list.byName.get(foldName(withoutExtension(posix.basename(path)))) ??
      list.bySha1.get((await sha1Of(join(romFolder, path), hashes)) ?? '');
    if (title) titles.set(path, title);
  }
  return titles;
}
