import { closeSync, mkdirSync, openSync, readFileSync, renameSync, rmSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderWith, gamelistXml, writeFiles } from '../files.ts';

/** A home folder with one system, and all that happens to it behind Divan's back. */
export class World {
  isUnplugged = false;
  /** The entries that the other program has added. */
  outsideTitles = [];
  #writer;
  #changes = 0;

  constructor(titles) {
    this.paths = new Map(titles.map((title) => [title, `${title}.nes`]));
    this.home = folderWith({
      ...Object.fromEntries(titles.map((title) => [`drive/nes/${title}.nes`, `ROM of ${title}`])),
      ...Object.fromEntries(titles.map((title) => [`drive/nes/images/${title}-thumb.png`, `Cover of ${title}`])),
      'drive/nes/gamelist.xml': gamelistXml(...titles.map((title) => ({ path: `./${title}.nes`, name: title }))),
      '.config/divan/settings.json': '{ "romFolder": "~/drive" }',
    });
    this.root = join(this.home, 'drive');
  }

  get gamelist() {
    return join(this.root, 'nes/gamelist.xml');
  }

  get isWriting() {
    return this.#writer !== undefined;
  }

  /** As a scraper does: it reads the list, empties the file, and fills it again with one entry more. */
  beginWriting(share) {
    const title = `Outside ${this.outsideTitles.length}`;
    const entry = `<game><path>./${title}.nes</path><name>${title}</name></game>\n</gameList>`;
    const bytes = Buffer.from(readFileSync(this.gamelist, 'utf8').replace('</gameList>', entry));
    const cut = Math.floor(bytes.length * share);
    const descriptor = openSync(this.gamelist, 'w');
    writeSync(descriptor, bytes.subarray(0, cut));
    this.#writer = { descriptor, rest: bytes.subarray(cut) };
    this.outsideTitles.push(title);
  }

  finishWriting() {
    writeSync(this.#writer.descriptor, this.#writer.rest);
    closeSync(this.#writer.descriptor);
    this.#writer = undefined;
  }

  rename(title, intoFolder) {
    const path = `${intoFolder ? 'Sorted/' : ''}Renamed ${++this.#changes} (USA).nes`;
    mkdirSync(dirname(join(this.root, 'nes', path)), { recursive: true });
    renameSync(join(this.root, 'nes', this.paths.get(title)), join(this.root, 'nes', path));
    this.paths.set(title, path);
  }

  moveFolder() {
    const root = join(this.home, `drive ${++this.#changes}`);
    renameSync(this.root, root);
    this.root = root;
  }

  unplug() {
    renameSync(this.root, join(this.home, 'unplugged'));
    writeFiles(this.root, { 'nes/systeminfo.txt': 'Left on the mount point' });
    this.isUnplugged = true;
  }

  plugIn() {
    rmSync(this.root, { recursive: true });
    renameSync(join(this.home, 'unplugged'), this.root);
    this.isUnplugged = false;
  }
}
