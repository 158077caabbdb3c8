import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';

/** Public files that others wrote. Tests that need them are skipped without. */
export const SAMPLES = process.env.DIVAN_SAMPLES;

const made = [];

export const link = (target) => ({ link: target });
export const program = (script) => ({ program: `#!/bin/sh\n${script}\n` });

/** Paths that end in a slash are folders. */
export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(root, path);
    mkdirSync(path.endsWith('/') ? file : dirname(file), { recursive: true });
    if (path.endsWith('/')) continue;
    if (typeof content === 'string' || Buffer.isBuffer(content)) writeFileSync(file, content);
    else if (content.link) symlinkSync(content.link, file);
    else writeFileSync(file, content.program, { mode: 0o755 });
  }
  return root;
}

export function folderWith(files = {}) {
  made.push(realpathSync(mkdtempSync(join(tmpdir(), 'divan-test-'))));
  return writeFiles(made.at(-1), files);
}

export function removeTemporaryFolders() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

export const readText = (...path) => readFileSync(join(...path), 'utf8');

export function picture(color = '#d33', width = 40, height = 56) {
  const canvas = createCanvas(width, height);
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, width, height);
  return canvas.encodeSync('png');
}

const tags = (values) => Object.entries(values).map(([name, value]) => `<${name}>${value}</${name}>`);

/** In the layout that the other frontends write. Values are markup, not escaped. */
export const gamelistXml = (...games) =>
  `<?xml version="1.0"?>\n<gameList>\n${games.map((game) => `\t<game>\n\t\t${tags(game).join('\n\t\t')}\n\t</game>\n`).join('')}</gameList>\n`;

export const systemsXml = (...systems) =>
  `<systemList>\n${systems.map(({ extra = '', ...system }) => `<system>${tags(system).join('')}${extra}</system>\n`).join('')}</systemList>\n`;

/** A RetroPie set-up with one system, `nes`, whose games are in `roms/nes`. */
export const retroPie = (command = 'true %ROM%', extension = '.nes') => ({
  '.emulationstation/es_systems.cfg': systemsXml({
    name: 'nes',
    fullname: 'NES',
    path: '~/roms/nes',
    extension,
    command,
  }),
});

/** The same, as Batocera would have it. */
export const batocera = (command) => ({ ...retroPie(command), '.emulationstation/es_settings.cfg': '<config/>' });

/** A RetroArch that does nothing, with these cores where it keeps them by default. It needs `withBinOnPath`. */
export const retroArchWith = (cores, script = '') => ({
  'bin/retroarch': program(script),
  '.config/retroarch/retroarch.cfg': '',
  ...Object.fromEntries(cores.map((core) => [`.config/retroarch/cores/${core}_libretro.so`, ''])),
});

/** Empty files. */
export const touched = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));

/** A RetroArch playlist. An item may be just its path. */
export const playlistJson = (items, header = {}) =>
  JSON.stringify(
    { version: '1.5', ...header, items: items.map((item) => (item.path ? item : { path: item })) },
    null,
    2,
  );

/** Dates a file back, so that Divan does not take it for one that is still being written. */
export const age = (...path) => utimesSync(join(...path), new Date(2020, 0), new Date(2020, 0));
