import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, link, retroPie, SAMPLES, systemsXml } from '../../test-support/files.ts';
import { findFolders } from '../settings/folders.ts';
import { discover } from './discover.ts';

async function found(files, settings = {}) {
  const home = folderWith(files);
  const result = await discover(findFolders(home), settings);
  return { ...result, home, system: (name) => result.systems.find((system) => system.name === name) };
}

const custom = {
  name: 'nes',
  fullname: 'Mine',
  path: '%ROMPATH%/famicom',
  extension: '.NES, .fds',
  command: 'mine %ROM%',
};

test('a plain folder needs no configuration, in any case, and a linked alias is not listed twice', async () => {
  const { setup, system, home } = await found({
    'ROMs/SNES/a.sfc': '',
    'ROMs/megadrive/a.md': '',
    'ROMs/genesis': link('megadrive'),
  });
  expect(setup.kind).toBe('folder');
  expect(system('snes')).toMatchObject({
    fullName: 'Nintendo SNES (Super Nintendo)',
    romFolder: join(home, 'ROMs/SNES'),
  });
  expect([system('megadrive')?.name, system('genesis')]).toEqual(['megadrive', undefined]);
});

describe('ES-DE', () => {
  test('its settings give the ROM and media folders', async () => {
    const { setup, system, home } = await found({
      'ES-DE/settings/es_settings.xml':
        '<string name="ROMDirectory" value="~/Games/" /><string name="MediaDirectory" value="~/Art" />',
    });
    expect([setup.kind, setup.mediaRoot, system('gb').romFolder]).toEqual([
      'es-de',
      join(home, 'Art'),
      join(home, 'Games/gb'),
    ]);
  });

  test('a custom system replaces the bundled one, unless only that has games', async () => {
    const file = { 'ES-DE/custom_systems/es_systems.xml': systemsXml(custom) };
    expect((await found({ ...file, 'ROMs/famicom/a.nes': '', 'ROMs/nes/a.nes': '' })).system('nes')).toMatchObject({
      fullName: 'Mine',
      extensions: ['.nes', '.fds'],
    });
    expect((await found({ ...file, 'ROMs/nes/a.nes': '' })).system('nes').fromCatalog).toBe(true);
  });

  test('<loadExclusive/> leaves the bundled systems out, and labels stop at the first missing one', async () => {
    const extra =
      '<command label="A">a</command><command label="A">again</command><command label="B">b</command><command>c</command><command label="D">d</command>';
    const { command: _, ...system } = custom;
    const { systems } = await found({
      'ES-DE/custom_systems/es_systems.xml': `<loadExclusive/>${systemsXml({ ...system, extra })}`,
    });
    expect(systems.map(({ commands }) => commands.map(({ template }) => template))).toEqual([['a', 'b']]);
  });
});

describe('EmulationStation', () => {
  test('a system that lacks a tag is reported by line, and the others load', async () => {
    const { systems, problems } = await found({
      '.emulationstation/es_systems.cfg': systemsXml({ name: 'bad', path: '~/a' }, custom, custom),
    });
    expect(systems.map(({ id }) => id)).toEqual(['nes', 'nes#2']);
    expect(problems).toMatchObject([
      { line: 2, message: expect.stringContaining('"bad" has no <extension> or <command>') },
    ]);
  });

  test("Batocera's overlays merge tag by tag and add systems", async () => {
    const emulators =
      '<emulators><emulator name="libretro"><cores><core>one</core><core default="true">two</core></cores></emulator></emulators>';
    const { setup, system } = await found({
      ...retroPie(),
      '.emulationstation/es_systems_mine.cfg': systemsXml(
        { name: 'nes', fullname: '', extension: '.zip', extra: emulators },
        { ...custom, name: 'extra' },
      ),
    });
    expect(setup.kind).toBe('batocera');
    expect(system('nes')).toMatchObject({
      fullName: 'nes',
      extensions: ['.zip'],
      commands: [{ core: 'two', template: 'true %ROM%' }, { core: 'one' }],
    });
    expect(system('extra').fullName).toBe('Mine');
  });
});

test('of several set-ups the first with games is taken, and a setting changes that', async () => {
  const both = { ...retroPie(), 'roms/nes/a.nes': '', 'ES-DE/': '' };
  expect(await found(both)).toMatchObject({ setup: { kind: 'retropie' }, otherSetups: [{ kind: 'es-de' }] });
  expect((await found({ ...both, 'ROMs/gb/a.gb': '' })).setup.kind).toBe('es-de');
  expect((await found({ ...both, 'ROMs/gb/a.gb': '' }, { setup: 'retropie' })).setup.kind).toBe('retropie');
});

describe.skipIf(!SAMPLES)('sample systems files', () => {
  const sample = (name) => readFileSync(join(SAMPLES, 'systems', name));
  test.each([
    ['retropie-es_systems.cfg', '.emulationstation/es_systems.cfg', 'retropie', 'nes'],
    ['retrobat-es_systems.cfg', '.emulationstation/es_systems.cfg', 'batocera', 'j2me'],
    ['batocera-overlay-es_systems_n64hacks.cfg', '.emulationstation/es_systems_n64hacks.cfg', 'batocera', 'n64_hacks'],
    ['emudeck-custom-es_systems.xml', 'ES-DE/custom_systems/es_systems.xml', 'es-de', 'xbox360'],
  ])('%s loads', async (name, place, kind, systemName) => {
    const { setup, system, problems } = await found({ [place]: sample(name) });
    expect([setup.kind, system(systemName)?.name, problems]).toEqual([kind, systemName, []]);
  });
});
