import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REGION_NAMES } from '../../preload/contract/regions.ts';
import { readText, SAMPLES } from '../../test-support/files.ts';
import { parseReleaseName, withoutDisc } from './release-name.ts';

test.each([
  [
    'Tide Runner (USA, Europe) (En,Fr,De) (Rev A)',
    { title: 'Tide Runner', regions: ['USA', 'Europe'], languages: ['en', 'fr', 'de'], revision: 'A' },
  ],
  [
    'Last Tower, The - Part II (Japan) (Disc 2) (v1.1)',
    { title: 'The Last Tower - Part II', regions: ['Japan'], disc: 2, revision: '1.1' },
  ],
  ['Tide Runner (JU) (PRG1) [!]', { regions: ['Japan', 'USA'], revision: '1', isVerified: true }],
  ['Tide Runner (J) [T+Eng1.0_Someone]', { regions: ['Japan'], translation: 'Eng' }],
  ['Tide Runner (Japan) [T-En by Someone v1.0]', { translation: 'En' }],
  ['Tide Runner (U) [h1C]', { regions: ['USA'], isHack: true }],
  ['Tide Runner Redux (Tide Runner Hack)', { title: 'Tide Runner Redux', isHack: true }],
  ['Tide Runner (E) [b2]', { regions: ['Europe'], isAltered: true }],
  ['Tide Runner (USA) (Beta 2)', { isUnfinished: true }],
  [
    'Tide Runner v1.02 (1991)(Maker)(DE)(de-en)(Disk 1 of 3)[cr Team][tr fr]',
    {
      title: 'Tide Runner',
      revision: '1.02',
      regions: ['Germany'],
      languages: ['de', 'en'],
      disc: 1,
      isAltered: true,
      translation: 'fr',
    },
  ],
  ['Tide Runner (1988)(Maker)(US-EU)(Side B)', { regions: ['USA', 'Europe'], disc: 2 }],
  ['Tide_Runner-CD2', { title: 'Tide Runner', disc: 2 }],
  ['Sonic CD 2049', { title: 'Sonic CD 2049' }],
  ['(USA)', { title: '(USA)' }],
])('%s', (stem, release) => expect(parseReleaseName(stem)).toMatchObject(release));

test('the discs of one release have one name, and other releases another', () => {
  const names = [
    'A (USA) (Disc 1) (Rev 1)',
    'A (USA) (Disc 2) (Rev 1)',
    'A (Japan) (Disc 1)',
    'B-CD1',
    'B Disc 2 (USA)',
  ];
  expect(names.map(withoutDisc)).toEqual(['A (USA) (Rev 1)', 'A (USA) (Rev 1)', 'A (Japan)', 'B', 'B (USA)']);
});

test('any No-Intro name gives back what it was made of, and no name fails or loses its title', () => {
  const parts = {
    title: fc.stringMatching(/^[A-Z][a-z]{3,9}( [A-Z][a-z]{4,9}){0,2}$/),
    regions: fc.subarray(REGION_NAMES, { minLength: 1, maxLength: 3 }),
    disc: fc.integer({ min: 1, max: 12 }),
  };
  fc.assert(
    fc.property(fc.record(parts), (release) => {
      expect(parseReleaseName(`${release.title} (${release.regions.join(', ')}) (Disc ${release.disc})`)).toMatchObject(
        release,
      );
    }),
  );
  fc.assert(fc.property(fc.string({ minLength: 1 }), (stem) => parseReleaseName(stem).title !== ''));
});

test.skipIf(!SAMPLES)("nearly every name in No-Intro's Game Boy catalog gives a region", () => {
  const names = [...readText(SAMPLES, 'catalogs/Nintendo - Game Boy.dat').matchAll(/^\tname "(.*\(.*)"$/gm)].map(
    ([, name]) => name,
  );
  const without = names.filter((name) => parseReleaseName(name).regions.length === 0 && !name.includes('Unknown'));
  expect([names.length > 1000, without.length < names.length / 200]).toEqual([true, true]);
});
