import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { gamelistXml, SAMPLES } from '../../test-support/files.ts';
import { fieldEdit, GAME_FILES, generatedGamelist } from '../../test-support/generated-gamelists.ts';
import { Gamelist } from './gamelist.ts';
import { patchGamelist } from './patch.ts';
import { applySplices } from './splice.ts';
import { typedToStored } from './values.ts';

const exists = () => true;
const open = (content, layered = false) =>
  new Gamelist(Buffer.from(content), 'gamelist.xml', {
    name: 'nes',
    romFolder: '/roms/nes',
    home: '/home/me',
    layered,
  });
const bytesOf = (gamelist) => gamelist.document.source.bytes;
const set = (gamelist, values, path = 'a.nes') =>
  patchGamelist(gamelist, [{ type: 'set', path, kind: 'game', values }], exists);
const patched = (content, values, path = 'a.nes') => bytesOf(set(open(content), values, path).gamelist).toString();

/** The file with one tag of one entry cut out, blanks before it included, found without any of the writer's code. */
function without(gamelist, path, field) {
  const { view } = gamelist.document.source;
  const tag = new RegExp(
    `<!--.*?-->|(\\s*<${field}(?: [^>]*)?(?:/>|>(?:<!\\[CDATA\\[.*?\\]\\]>|.)*?</${field}>))`,
    'gis',
  );
  const cut = (text) => text.replace(tag, (match, element) => (element ? '' : match));
  return gamelist
    .entriesInForce(path, exists)
    .reduceRight((text, { start, end }) => text.slice(0, start) + cut(text.slice(start, end)) + text.slice(end), view);
}

function expectLosslessEdit(before, path, { field, typed, value }) {
  const {
    gamelist: after,
    inverseSplices,
    inverseOperations,
  } = set(before, { [field]: typedToStored(field, typed) }, path);
  expect(after.metadataOf(path, exists)).toEqual({ ...before.metadataOf(path, exists), [field]: value });
  if (before.entriesInForce(path, exists).length > 0)
    expect(without(after, path, field) === without(before, path, field)).toBe(true);
  else {
    // A new entry is one insertion, which at most opens an empty root.
    expect(inverseSplices.length).toBeLessThanOrEqual(1);
    for (const { bytes } of inverseSplices) expect(String(bytes)).toMatch(/^( \/>)?$/);
  }
  expect(applySplices(bytesOf(after), inverseSplices).bytes.equals(bytesOf(before))).toBe(true);
  const undone = patchGamelist(after, inverseOperations, exists).gamelist;
  expect(undone.metadataOf(path, exists)).toEqual(before.metadataOf(path, exists));
}

test('any edit to any gamelist reads back, leaves every other byte, and can be undone exactly', () => {
  fc.assert(
    fc.property(
      generatedGamelist,
      fc.boolean(),
      fc.constantFrom(...GAME_FILES),
      fieldEdit,
      (bytes, layered, path, edit) => expectLosslessEdit(open(bytes, layered), path, edit),
    ),
    { numRuns: Math.max(2000, fc.readConfigureGlobal().numRuns) },
  );
});

test('an edit to a file that was cut short reads back and removes nothing, or is refused', () => {
  fc.assert(
    fc.property(generatedGamelist, fc.nat(), fc.constantFrom(...GAME_FILES), (bytes, cut, path) => {
      const before = open(bytes.subarray(0, cut % (bytes.length + 1)));
      try {
        const { gamelist, inverseSplices } = set(before, { publisher: 'New' }, path);
        expect(gamelist.metadataOf(path, exists).publisher).toBe('New');
        for (const splice of inverseSplices) expect(splice.bytes).toHaveLength(0);
      } catch (error) {
        if (!error.problem) throw error;
        expect(before.document.root).toBeUndefined();
      }
    }),
  );
});

describe.skipIf(!SAMPLES)('every sample gamelist', () => {
  test.each(SAMPLES ? readdirSync(join(SAMPLES, 'gamelists')) : [])('%s takes edits without loss', (name) => {
    const gamelist = open(readFileSync(join(SAMPLES, 'gamelists', name)));
    const paths = [...gamelist.entries.all.map(({ path }) => path), 'new game.nes'];
    fc.assert(
      fc.property(fc.constantFrom(...paths), fieldEdit, (path, edit) => expectLosslessEdit(gamelist, path, edit)),
      { numRuns: 8 },
    );
  });
});

describe("the file's own style", () => {
  test('a new tag and a new entry take its indentation and line ends', () => {
    const xml = '<gameList>\r\n  <game id="1">\r\n    <path>./a.nes</path>\r\n  </game>\r\n</gameList>';
    expect(patched(xml, { desc: 'x\ny' })).toBe(xml.replace('</path>', '</path>\r\n    <desc>x\r\ny</desc>'));
    expect(patched(xml, { name: 'B & C' }, 'd/b.nes')).toBe(
      xml.replace(
        '</game>',
        '</game>\r\n  <game>\r\n    <path>./d/b.nes</path>\r\n    <name>B &amp; C</name>\r\n  </game>',
      ),
    );
  });

  test('clearing a value takes its line', () => {
    expect(patched(gamelistXml({ path: './a.nes', name: 'A', genre: 'G' }), { name: null })).toBe(
      gamelistXml({ path: './a.nes', genre: 'G' }),
    );
  });

  test.each([
    ['an empty file', '', ''],
    ['an empty root', '<?xml version="1.0"?>\n<gameList />\n'],
    ['an open root', '<?xml version="1.0"?>\n<gameList>\n</gameList>\n'],
  ])('%s becomes an ordinary gamelist', (_, xml) =>
    expect(patched(xml, { name: 'A' })).toBe(gamelistXml({ path: './a.nes', name: 'A' })),
  );

  test('text that the encoding cannot hold becomes character references', () => {
    const latin1 = iconv.encode(
      '<?xml version="1.0" encoding="ISO-8859-1"?><game><path>./a.nes</path><name/></game>',
      'latin1',
    );
    expect(bytesOf(set(open(latin1), { name: 'é 日' }).gamelist).toString('latin1')).toContain(
      '<name>é &#26085;</name>',
    );
  });

  test('a file that is no gamelist is left alone', () =>
    expect(() => patched('<html>Not found</html>', { name: 'A' })).toThrow(/not a gamelist/));
});

describe('typed values', () => {
  test.each([
    ['releasedate', '11 March 1995', '19950311T000000'],
    ['rating', '4/5', '0.8'],
    ['favorite', 'Yes', 'true'],
    ['playtime', '1:00:05', '3605'],
  ])('%s=%s is stored as the other frontends write it', (field, typed, stored) =>
    expect(typedToStored(field, typed)).toBe(stored),
  );

  test.each([
    ['releasedate', '03/04/1995'],
    ['releasedate', '1995-02-30'],
    ['rating', '7'],
    ['playcount', '-1'],
    ['favorite', 'maybe'],
    ['name', 'a\x00b'],
  ])('%s=%j is refused', (field, typed) => {
    expect(() => typedToStored(field, typed)).toThrow(field);
  });
});

test('a gamelist that was checked by an excerpt has the entries that it claims', () => {
  fc.assert(
    fc.property(generatedGamelist, fc.constantFrom(...GAME_FILES), fieldEdit, (bytes, path, { field, typed }) => {
      const { gamelist } = set(open(bytes), { [field]: typedToStored(field, typed) }, path);
      expect(gamelist.entryCount).toBe(open(gamelist.bytes).document.entries.length);
    }),
  );
});
