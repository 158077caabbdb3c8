import { existsSync, linkSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { seededRandom } from '../../main/demo/seeded-random.ts';
import { retroArchWith, writeFiles } from '../../test-support/files.ts';

const SYSTEMS = Object.entries({
  snes: 'sfc',
  nes: 'nes',
  gb: 'gb',
  gba: 'gba',
  megadrive: 'md',
  psx: 'chd',
  n64: 'z64',
  gbc: 'gbc',
  mastersystem: 'sms',
  gamegear: 'gg',
  pcengine: 'pce',
  atari2600: 'a26',
  dreamcast: 'chd',
  saturn: 'chd',
  nds: 'nds',
  psp: 'iso',
  c64: 'd64',
  amiga: 'adf',
  msx: 'rom',
  zxspectrum: 'tzx',
});
const WORDS = `amber badger cinder dune ember fjord glider harbour iris juniper kestrel lantern meadow nimbus otter
  pebble quarry raven saffron thistle umber valley willow xenon yarrow zephyr`.split(/\s+/);
const GENRES = ['Action', 'Adventure', 'Platform', 'Puzzle', 'Racing', 'Role-playing', 'Shooter', 'Sports'];
const PICTURES = { covers: [500, 700], screenshots: [640, 480], marquees: [400, 120] };
const LARGE_COVER = [1430, 2000];
/** Games share these through hard links, of which a file can have only so many. */
const POOL = 12;
const MAX_GAMES_WITH_PICTURES = 200_000;

function makePicture([width, height], hue, random) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  for (let band = 0; band < 10; band++) {
    context.fillStyle = `hsl(${hue}, 60%, ${25 + 5 * band}%)`;
    context.fillRect(0, (band * height) / 10, width, height);
  }
  if (!random) return canvas.encodeSync('png');
  // Grain, as a scan has, is what makes a file several megabytes.
  const pixels = context.getImageData(0, 0, width, height);
  for (let at = 0; at < pixels.data.length; at++) if (at % 4 < 3) pixels.data[at] += 90 * random() - 45;
  context.putImageData(pixels, 0, 0);
  return canvas.encodeSync('jpeg', 97);
}

function entryOf(file, title, random, moreTags = {}) {
  const pick = (from) => from[Math.floor(random() * from.length)];
  const upTo = (most) => String(1 + Math.floor(random() * most)).padStart(2, '0');
  const tags = {
    path: `./${file}`,
    name: title,
    desc: `${Array.from({ length: 55 }, () => pick(WORDS)).join(' ')}.`,
    rating: upTo(10) / 10,
    releasedate: `${1982 + Number(upTo(23))}${upTo(12)}${upTo(28)}T000000`,
    developer: `Studio ${pick(WORDS)} ${upTo(8)}`,
    publisher: `${pick(WORDS)} &amp; ${pick(WORDS)}`,
    genre: pick(GENRES),
    players: pick(['1', '1-2', '1-4']),
    ...moreTags,
  };
  const lines = Object.entries(tags).map(([tag, text]) => `\t\t<${tag}>${text}</${tag}>\n`);
  return `\t<game>\n${lines.join('')}\t</game>\n`;
}

const gamelistOf = (entries) => `<?xml version="1.0"?>\n<gameList>\n${entries.join('')}</gameList>\n`;

function writeSystem(home, [system, extension], count, pictures) {
  const random = seededRandom(system);
  const word = () => WORDS[Math.floor(random() * WORDS.length)].replace(/./, (letter) => letter.toUpperCase());
  const roms = join(home, 'ROMs', system);
  const media = join(home, 'ES-DE/downloaded_media', system);
  for (const folder of [roms, ...pictures.map(([kind]) => join(media, kind))]) mkdirSync(folder, { recursive: true });
  const entries = Array.from({ length: count }, (_, at) => {
    const title = `${word()} ${word()} ${word()} ${at + 1}`;
    const stem = `${title} (${['USA', 'Europe', 'Japan'][at % 3]})`;
    writeFileSync(join(roms, `${stem}.${extension}`), '');
    for (const [kind, type] of pictures)
      linkSync(join(home, `pool/${kind}${at % POOL}`), join(media, kind, stem + type));
    return entryOf(`${stem}.${extension}`, title, random);
  });
  writeFiles(home, { [`ES-DE/gamelists/${system}/gamelist.xml`]: gamelistOf(entries) });
}

/** A made-up ES-DE set-up, the same on every run, and kept for the next. Each game has a full entry and three pictures. */
export function libraryIn(folder, { games, systems = SYSTEMS.length, largeCovers = false, suffix = '' }) {
  const home = join(folder, `${games}-in-${systems}${largeCovers ? '-large' : ''}${suffix}`);
  if (existsSync(join(home, 'bin'))) return home;
  console.error(`Making ${home}…`);
  rmSync(home, { recursive: true, force: true });
  const kinds = games > MAX_GAMES_WITH_PICTURES ? [] : Object.keys(PICTURES);
  const isLarge = (kind) => largeCovers && kind === 'covers';
  for (const kind of kinds) {
    for (let at = 0; at < POOL; at++) {
      const size = isLarge(kind) ? LARGE_COVER : PICTURES[kind];
      writeFiles(home, { [`pool/${kind}${at}`]: makePicture(size, 30 * at, isLarge(kind) && seededRandom(kind + at)) });
    }
  }
  const pictures = kinds.map((kind) => [kind, isLarge(kind) ? '.jpg' : '.png']);
  for (const system of SYSTEMS.slice(0, systems)) writeSystem(home, system, games / systems, pictures);
  // It notes when it started, and plays for as many seconds as the file `seconds` says.
  const emulator = 'date +%s%3N > "$(dirname "$0")/../started"; exec sleep "$(cat "$(dirname "$0")/../seconds")"';
  return writeFiles(home, retroArchWith(['snes9x'], emulator));
}

/** Where each game's file and cover lie: all in one folder, or in a folder for each game, as is usual for discs. */
const LAYOUTS = {
  flat: { rom: (name) => `${name}.nes`, named: (name) => `${name}.png`, tagged: (name) => `covers/${name}.png` },
  folders: {
    rom: (name) => `${name}/${name}.nes`,
    named: (name) => `${name}/${name}.png`,
    tagged: (name) => `${name}/cover.png`,
  },
};

/** One system whose games each have a cover, which is either `named` as ES-DE does it or `tagged` in the gamelist. */
export function coveredLibraryIn(folder, { games, layout, covers }) {
  const home = join(folder, `${games}-${layout}-${covers}`);
  const gamelist = 'ES-DE/gamelists/nes/gamelist.xml';
  if (existsSync(join(home, gamelist))) return home;
  rmSync(home, { recursive: true, force: true });
  writeFiles(home, { 'pool/cover': makePicture(PICTURES.covers, 0) });
  const random = seededRandom('covered');
  const entries = Array.from({ length: games }, (_, at) => {
    const name = `Game ${at + 1}`;
    const rom = LAYOUTS[layout].rom(name);
    const cover = LAYOUTS[layout][covers](name);
    const coverPath = join(home, covers === 'tagged' ? 'ROMs/nes' : 'ES-DE/downloaded_media/nes/covers', cover);
    writeFiles(home, { [`ROMs/nes/${rom}`]: '' });
    mkdirSync(dirname(coverPath), { recursive: true });
    linkSync(join(home, 'pool/cover'), coverPath);
    return entryOf(rom, name, random, covers === 'tagged' ? { thumbnail: `./${cover}` } : {});
  });
  return writeFiles(home, { [gamelist]: gamelistOf(entries) });
}
