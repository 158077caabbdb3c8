import { join, posix, resolve } from 'node:path';
import { msg } from '../../../preload/common/messages.ts';
import { newProblem } from '../../../preload/common/problems.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import { hashOfFile } from '../../files/hash-file.ts';
import { expandHome, foldName, withoutExtension } from '../../files/paths.ts';
import { fileStamp, isFile } from '../../files/probe.ts';
import { rememberedByFile } from '../../files/remembered.ts';
import { decodeFile } from '../../formats/decode-file.ts';
import { readKeyValues } from '../../formats/key-values.ts';
import { readOtherFile } from '../../formats/text-file.ts';
import { contentText, decodeEntities } from '../../formats/xml/text.ts';
import type { FileHashes } from '../../index/file-hashes.ts';
import { emulatorFolder } from '../../launch/installed-program.ts';
import { folderVariablesOf, type Setup, type System } from '../../systems/model.ts';

const FLATPAK = '.var/app/com.blitterstudio.amiberry';

const bootFoldersIn = (root: string) => [join(root, 'whdboot'), join(root, 'WHDBoot')];

/** Looks in Amiberry's own order: a portable installation, then what the user set, then the defaults of each version. */
export function findWhdloadList(setup: Setup, { romFolder }: System): string | undefined {
  const { home } = setup;
  const { AMIBERRY_HOME_DIR, XDG_DATA_HOME, XDG_CONFIG_HOME } = folderVariablesOf(setup);
  const program = emulatorFolder('AMIBERRY', setup);
  const config = join(XDG_CONFIG_HOME || join(home, '.config'), 'amiberry');
  const configured = readKeyValues(join(config, 'amiberry.conf')).get('whdboot_path');
  const defaultRoots = [
    join(home, 'Amiberry'),
    join(home, 'Documents/Amiberry'),
    join(home, 'Amiberry-Lite'),
    join(XDG_DATA_HOME || join(home, '.local/share'), 'amiberry'),
    config,
    join(home, FLATPAK, 'data/amiberry'),
    ...program,
    romFolder,
    '/opt/retropie/emulators/amiberry',
    '/usr/share/amiberry',
    '/usr/local/share/amiberry',
  ];
  const portableRoots = program.filter((folder) => isFile(join(folder, 'amiberry.portable')));
  const folders = portableRoots.flatMap(bootFoldersIn);
  if (AMIBERRY_HOME_DIR) folders.push(...bootFoldersIn(AMIBERRY_HOME_DIR));
  if (configured) folders.push(resolve(config, expandHome(configured, home)));
  folders.push(...defaultRoots.flatMap(bootFoldersIn));
  return folders.map((folder) => join(folder, 'game-data/whdload_db.xml')).find(isFile);
}

/** The file has megabytes of settings for each title wanted, so no tree is built of it. */
const readList = rememberedByFile((file) => {
  const list = { byName: new Map<string, string>(), bySha1: new Map<string, string>(), problems: [] as Problem[] };
  const bytes = readOtherFile(file, list.problems);
  if (!bytes) return list;
  const [, ...games] = decodeFile(bytes, file, list.problems).split(/<game\s/);
  for (const game of games) {
    const attribute = (name: string) => new RegExp(`^[^>]*?\\b${name}\\s*=\\s*(["'])(.*?)\\1`).exec(game)?.[2];
    const title = contentText(/<name>(.*?)<\/name>/s.exec(game)?.[1] ?? '').trim();
    const name = attribute('filename');
    const sha1 = attribute('sha1');
    if (title && name) list.byName.set(foldName(decodeEntities(name)), title);
    if (title && sha1) list.bySha1.set(sha1.toLowerCase(), title);
  }
  if (list.byName.size + list.bySha1.size === 0)
    list.problems.push(
      newProblem({
        file,
        message: msg('This list of WHDLoad games names none.'),
        remedy: msg('Update it from the Paths page of Amiberry.'),
      }),
    );
  return list;
});

/** The hash is kept in the index, since every edit has the system scanned again. */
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
    let title = list.byName.get(foldName(withoutExtension(posix.basename(path))));
    if (!title) {
      const sha1 = await sha1Of(join(romFolder, path), hashes);
      title = sha1 && list.bySha1.get(sha1);
    }
    if (title) titles.set(path, title);
  }
  return titles;
}
