import { readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { SAMPLES } from '../../../test-support/files.ts';
import { openLibrary } from '../../../test-support/library.ts';
import { datOf, sumsOf } from '../../../test-support/services.ts';
import { parseReleaseName } from '../../formats/release-name.ts';
import { escapeText } from '../../formats/xml/text.ts';
import { Catalog, toCandidate } from '../dat/catalog.ts';
import { parseDat } from '../dat/dat-file.ts';
import { confidentMatch } from '../sources/kit/source.ts';
import { checksumsOf } from './checksums.ts';
import { fingerprintsOf } from './fingerprints.ts';

const ROM = Buffer.from(Array.from({ length: 4096 }, (_, at) => (at * 7) % 251));
const { signal } = new AbortController();

function zipOf(files) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

describe('checksums', () => {
  test('are those of the whole content, however it arrives', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.uint8Array({ minLength: 1, maxLength: 3000, size: 'max' }), { maxLength: 4 }),
        async (chunks) => {
          const whole = Buffer.concat(chunks);
          const sums = await checksumsOf(
            Readable.from(chunks.map((chunk) => Buffer.from(chunk))),
            whole.length,
            '.bin',
          );
          expect(sums.at(-1)).toEqual(sumsOf(whole));
        },
      ),
    ));

  const n64 = Buffer.concat([Buffer.from('80371240', 'hex'), ROM]);
  const headed = (start, length) => Buffer.concat([Buffer.from(start.padEnd(length, '\0'), 'latin1'), ROM]);
  test.each([
    ['.nes', headed('NES\x1a', 16), ROM],
    ['.fds', headed('FDS\x1a', 16), ROM],
    ['.lnx', headed('LYNX', 64), ROM],
    ['.a78', headed('\x01ATARI7800', 128), ROM],
    ['.smc', headed('', 512), ROM],
    ['.v64', Buffer.from(n64).swap16(), n64],
    ['.n64', Buffer.from(n64).swap32(), n64],
  ])('of a %s dump are first those of the bare image', async (extension, dump, bare) => {
    const chunks = Readable.from([dump.subarray(0, 3), dump.subarray(3, 2001), dump.subarray(2001)]);
    expect(await checksumsOf(chunks, dump.length, extension)).toEqual([sumsOf(bare), sumsOf(dump)]);
  });

  test('come from inside zips and from the first track of a disc, and are kept until size or time change', async () => {
    const { home, stores } = await openLibrary({
      'a.zip': await zipOf({ 'readme.txt': 'x'.repeat(9000), 'a.nes': headed('NES\x1a', 16) }),
      'broken.zip': 'PK',
      'b.m3u': 'discs/b.cue',
      'discs/b.cue': 'FILE "b 1.bin" BINARY\nFILE "b 2.bin" BINARY',
      'discs/b 1.bin': 'data',
    });
    const first = async (name) => (await fingerprintsOf(join(home, name), stores.hashes, signal))[0];
    const track = join(home, 'discs/b 1.bin');
    utimesSync(track, 1000, 1000);
    expect(await first('a.zip')).toEqual(sumsOf(ROM));
    expect(await first('broken.zip')).toBeUndefined();
    expect(await first('b.m3u')).toEqual(sumsOf('data'));
    writeFileSync(track, 'else');
    const { atime, mtime } = statSync(track);
    utimesSync(track, 1000, 1000);
    expect(await first('b.m3u')).toEqual(sumsOf('data'));
    utimesSync(track, atime, mtime);
    expect(await first('b.m3u')).toEqual(sumsOf('else'));
  });
});

describe('a DAT', () => {
  const names = fc.uniqueArray(
    fc.string({ unit: 'grapheme', minLength: 1 }).filter((name) => !/["\p{Cc}]/u.test(name)),
    { minLength: 1 },
  );
  test('reads the same in both its forms', () =>
    fc.assert(
      fc.property(names, (all) => {
        const xml = all.map((name) => {
          const { size, crc, md5, sha1 } = sumsOf(name);
          return `<game name="${escapeText(name)}"><rom name="${escapeText(name)}.gb" size="${size}" crc="${crc}" md5="${md5}" sha1="${sha1}"/></game>`;
        });
        const problems = [];
        const expected = all.map((name) => ({ values: { name }, roms: [{ name: `${name}.gb`, ...sumsOf(name) }] }));
        for (const text of [
          datOf('X', Object.fromEntries(all.map((name) => [name, name]))),
          `<datafile><header><name>X</name></header>${xml.join('')}</datafile>`,
        ]) {
          const dat = parseDat(text, 'x.dat', problems);
          expect(dat.name).toBe('X');
          expect(dat.games.length).toEqual(all.length);
          expect(problems).toEqual([]);
          expect(dat.games).toEqual(expect.arrayContaining(expected));
        }
      }),
    ));

  test('that is cut short keeps its whole games, and says where it ends', () => {
    const problems = [];
    const { games } = parseDat(datOf('X', { One: '1', Two: '2' }).slice(0, -30), 'x.dat', problems);
    expect(games.length).toBe(1);
    expect(problems).toMatchObject([{ file: 'x.dat', line: 11 }]);
  });
});

const matchIn = async (catalog, stem, more = {}) => {
  const subject = {
    stem,
    title: parseReleaseName(stem).title,
    regions: [...parseReleaseName(stem).regions, 'USA'],
    fingerprints: async () => [],
    ...more,
  };
  return confidentMatch((await catalog.find(subject)).map(toCandidate));
};

describe('a title', () => {
  const titles = [
    'Mega Man (USA)',
    'Mega Man II (Europe)',
    'Mega Man II (USA)',
    'Mega Man X (USA)',
    'Tide, The - Part 1 (USA)',
    'Bat & Ball (Japan)',
  ];
  const catalog = new Catalog(titles.map((name) => ({ values: { name }, roms: [] })));
  test.each([
    ['megaman', 'Mega Man (USA)'],
    ['mega_man_2', 'Mega Man II (USA)'],
    ['Mega Man 2 (E) [!]', 'Mega Man II (Europe)'],
    ['the tide part 1', 'Tide, The - Part 1 (USA)'],
    ['bat and ball', 'Bat & Ball (Japan)'],
    ['Mega Man 3', undefined],
    ['Mega Man 10', undefined],
    ['Mega Mam', undefined],
    ['The Tide', undefined],
  ])('such as %s is surely %s', async (stem, id) => expect((await matchIn(catalog, stem))?.id).toBe(id));

  describe.skipIf(!SAMPLES)("from libretro's Game Boy list", () => {
    const games = () => parseDat(readFileSync(join(SAMPLES, 'catalogs/Nintendo - Game Boy.dat'), 'utf8'), '', []).games;
    const bare = (name) => name.replace(/\s*[([].*/, '');
    const moved = (name) => bare(name).replace(/^(.*?), (The|An?)\b/, '$2 $1');
    /** Two entries are one game if only their punctuation or case differs. */
    const key = (name) =>
      parseReleaseName(name)
        .title.toLowerCase()
        .replace(/[^a-z\d+]/g, '');

    test.each([
      ['in lower case', (name) => bare(name).toLowerCase()],
      ['with underscores', (name) => bare(name).replaceAll(' ', '_')],
      ['with its article in front', moved],
      [
        'with all of these and no punctuation',
        (name) =>
          moved(name)
            .toLowerCase()
            .replace(/[':!.,]/g, '')
            .replace(/[\s-]+/g, '_'),
      ],
    ])('%s is found 99 times in 100, and never taken for another', async (_, respell) => {
      const catalog = new Catalog(games());
      const names = [...new Map(games().map(({ values: { name } }) => [bare(name), name])).values()];
      const results = [];
      for (const name of names) results.push([name, (await matchIn(catalog, respell(name)))?.id]);
      expect(results.filter(([name, id]) => id && key(id) !== key(name))).toEqual([]);
      expect(results.filter(([, id]) => id).length / names.length).toBeGreaterThanOrEqual(0.99);
    });

    test('is not taken for its sequel or its forerunner when the list lacks it', async () => {
      const family = (name) => key(name.replace(/ (\d|I{2,3}|I?V)\b.*/, ''));
      const all = games();
      const sequels = all.filter(({ values: { name } }) => family(name) !== key(name));
      const others = all.filter((game) => !sequels.includes(game));
      const wrong = [];
      for (const [asked, listed] of [
        [sequels, others],
        [others, sequels],
      ]) {
        const catalog = new Catalog(listed);
        for (const {
          values: { name },
        } of asked) {
          const id = (await matchIn(catalog, bare(name).toLowerCase()))?.id;
          if (id && key(id) !== key(name)) wrong.push([name, id]);
        }
      }
      expect(sequels.length).toBeGreaterThan(100);
      expect(wrong).toEqual([]);
    });
  });
});
