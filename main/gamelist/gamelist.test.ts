import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { gamelistXml } from '../../test-support/files.ts';
import { generatedGamelist } from '../../test-support/generated-gamelists.ts';
import { Gamelist } from './gamelist.ts';

const CONTEXT = { name: 'nes', romFolder: '/home/me/roms/nes', home: '/home/me', layered: false };
const open = (content, context = {}) => new Gamelist(Buffer.from(content), 'gamelist.xml', { ...CONTEXT, ...context });
const read = (content, path = 'a.nes', context = {}) =>
  open(content, context).metadataOf(path, (other) => other === path);
const withTags = (tags) => read(gamelistXml({ path: './a.nes', ...tags }));

describe('text', () => {
  test.each([
    ['007', '007'],
    ['1e3', '1e3'],
    ['true', 'true'],
    ['Cat & Dog', 'Cat & Dog'],
    ['I <3 you, a < b', 'I <3 you, a < b'],
    ['Press <A> or <game> over', 'Press <A> or <game> over'],
    ['&#233;&#xE9;&eacute; A&nbsp;B &amp;amp; &nope;', 'ééé A\u00a0B &amp; &nope;'],
    ['<![CDATA[a </name> &amp; b]]>', 'a </name> &amp; b'],
    ['Ze<!-- a -- b -->lda', 'Zelda'],
    ['Ze\x00l\x1bda', 'Zelda'],
    ['\n\t\tSuper\n\t\tGame\n\t', 'Super Game'],
  ])('%j', (stored, name) => expect(withTags({ name: stored, genre: 'after' })).toEqual({ name, genre: 'after' }));

  test('a description keeps its lines, whatever the line ends', () =>
    expect(withTags({ desc: 'a\r\n\r\nb\rc' }).desc).toBe('a\n\nb\nc'));
  test('a sort name keeps the space that pins it to the top', () =>
    expect(withTags({ sortname: ' 0Top' }).sortname).toBe(' 0Top'));
  test('older tags stand in for newer ones', () => {
    expect(withTags({ genres: '<genre>A</genre><genre>B</genre>', hash: 'AB' })).toEqual({
      genre: 'A, B',
      crc32: 'AB',
    });
  });
});

describe('values', () => {
  test.each([
    ...[
      '19950311T000000',
      '19950311',
      '1995-03-11',
      '1995/3/11',
      '1995-03-11T23:30:00Z',
      '11.03.1995',
      '11 March 1995',
      'Mar 11th, 1995',
      '1995年3月11日',
    ].map((text) => [text, '1995-03-11']),
    ['03/25/1995', '1995-03-25'],
    ['25/03/1995', '1995-03-25'],
    ['199503', '1995-03'],
    ['03/1995', '1995-03'],
    ['19950000T000000', '1995'],
    ['1995', '1995'],
    ...['0', 'not-a-date-time', '00000000T000000', '19700101T000000', '19691231T160000', '19??T000000'].map((text) => [
      text,
      undefined,
    ]),
  ])('the date %s', (stored, value) => expect(withTags({ releasedate: stored }).releasedate).toBe(value));

  test.each([['0.8'], ['0,8'], ['.80'], ['80%'], ['4/5'], ['8 out of 10'], ['4 stars']])('the rating %s', (rating) =>
    expect(withTags({ rating }).rating).toBe(0.8),
  );
  test.each([
    ['true', true],
    ['TRUE', true],
    ['Yes', true],
    ['1', true],
    ['off', false],
    ['0', false],
  ])('the flag %s', (favorite, value) => expect(withTags({ favorite }).favorite).toBe(value));
  test.each([['1200'], ['1,200'], ['1 200'], ['1200.0'], [' +1200 ']])('the count %s', (playcount) =>
    expect(withTags({ playcount }).playcount).toBe(1200),
  );

  test('an ambiguous date gives only its year, and a warning with the line', () => {
    const gamelist = open(gamelistXml({ path: './a.nes', releasedate: '03/04/1995' }));
    expect(gamelist.metadataOf('a.nes', () => true)).toEqual({ releasedate: '1995' });
    expect(gamelist.document.problems).toMatchObject([
      {
        file: 'gamelist.xml',
        line: 5,
        message: expect.stringContaining('"03/04/1995"'),
        remedy: expect.stringContaining('1995-03-11'),
      },
    ]);
  });

  test('ratings above 1 are scaled by the highest in the file, with one warning', () => {
    const gamelist = open(gamelistXml({ path: './a.nes', rating: '3.000000' }, { path: './b.nes', rating: '10' }));
    expect(['a.nes', 'b.nes'].map((path) => gamelist.metadataOf(path, () => true).rating)).toEqual([0.3, 1]);
    expect(gamelist.document.problems).toHaveLength(1);
  });
});

describe('encodings', () => {
  const xml = gamelistXml({ path: './é.nes', name: 'Café ø' });
  const declared = (encoding, text = xml) => iconv.encode(text.replace('?>', ` encoding="${encoding}"?>`), encoding);
  test.each([
    ['a BOM', `\ufeff${xml}`],
    ['UTF-16LE', iconv.encode(`\ufeff${xml}`, 'utf-16le')],
    ['UTF-16BE with no BOM', iconv.encode(xml, 'utf-16be')],
    ['UTF-32', iconv.encode(`\ufeff${xml}`, 'utf-32le')],
    ['declared Latin-1', declared('ISO-8859-1')],
    ['undeclared Windows-1252', iconv.encode(xml, 'windows-1252')],
    ['UTF-8 that claims to be UTF-16', xml.replace('?>', ' encoding="utf-16"?>')],
    [
      'UTF-8 with one stray byte',
      Buffer.concat(
        xml.split('ø').flatMap((part, at) => (at ? [Buffer.of(0xf8), Buffer.from(part)] : Buffer.from(part))),
      ),
    ],
  ])('%s', (_, content) => expect(read(content, 'é.nes').name).toBe('Café ø'));

  test('declared Shift JIS', () =>
    expect(read(declared('Shift_JIS', gamelistXml({ path: './a.nes', name: 'ソニック' }))).name).toBe('ソニック'));
});

describe('paths', () => {
  test.each([
    ...[
      './d/é a.nes',
      'd/é a.nes',
      '.\\d\\é a.nes',
      '.\\\\d\\\\é a.nes',
      './/d/./é a.nes',
      ' ./d/é a.nes\n',
      '../nes/d/é a.nes',
      './d/e\u0301 a.nes',
      './D/É A.NES',
    ],
    ...[
      '/home/me/roms/nes/d/é a.nes',
      '~/roms/nes/d/é a.nes',
      '%ROMPATH%/nes/d/é a.nes',
      'file:///home/me/roms/nes/d/%C3%A9%20a.nes',
    ],
    ...['/home/pi/RetroPie/roms/nes/d/é a.nes', 'D:\\Games\\NES\\d\\é a.nes', '\\\\nas\\roms\\nes\\d\\é a.nes'],
  ])('%j', (path) => expect(read(gamelistXml({ path, name: 'Found' }), 'd/é a.nes').name).toBe('Found'));

  test('files that differ only in case keep their own entries', () => {
    expect(open(gamelistXml({ path: './a.nes', name: 'Lower' })).metadataOf('A.nes', () => true)).toEqual({});
  });

  test('repeats follow the frontend that owns the file', () => {
    const xml =
      '<gameList><game><path>./a.nes</path><genre>G</genre></game><game><path>./a.nes</path><name>1</name><name>2</name></game></gameList>';
    expect(read(xml)).toEqual({ name: '1' });
    expect(read(xml, 'a.nes', { layered: true })).toEqual({ name: '2', genre: 'G' });
  });
});

describe('structure', () => {
  const game = '<game><path>./a.nes</path><name>A</name></game>';
  test.each([
    ['no root', game],
    ['tags in another case', '<GAMELIST><Game><PATH>./a.nes</PATH><Name>A</NAME></Game></GAMELIST>'],
    [
      'a doctype and a commented-out entry',
      `<!DOCTYPE gameList><gameList>${game}<!-- ${game.replace('>A<', '>B<')} --></gameList>`,
    ],
    ['an unclosed entry before it', `<gameList><game><path>./b.nes</path>${game}</gameList>`],
    ['an unclosed value before it', `<gameList><game><path>./b.nes</path><name>B<name></game>${game}</gameList>`],
    ['a cut after it', `<gameList>${game}<game><path>./b.n`],
  ])('%s', (_, xml) => expect(read(xml).name).toBe('A'));

  test("ES-DE's second root names the system's emulator", () => {
    expect(
      open(`<alternativeEmulator><label>Mesen</label></alternativeEmulator><gameList>${game}</gameList>`)
        .alternativeEmulator,
    ).toBe('Mesen');
  });

  test.each([
    ['deep nesting', `<gameList>\n<game><desc>${'<a>'.repeat(100_000)}`, /gamelist.xml:2: .*64 levels/],
    ['entity expansion', '<!DOCTYPE x [\n<!ENTITY a "&b;&b;">]><gameList/>', /gamelist.xml:2: .*never expands/],
  ])('%s is refused', (_, xml, message) => expect(() => open(xml)).toThrow(message));

  test('a file cut at any byte still gives every entry that ended before the cut', () => {
    fc.assert(
      fc.property(generatedGamelist, fc.nat(), (bytes, cut) => {
        const length = cut % (bytes.length + 1);
        const whole = open(bytes).document;
        const survivors = whole.entries.filter(({ end }) => whole.source.byteOffset(end) <= length);
        expect(open(bytes.subarray(0, length)).document.entries.slice(0, survivors.length)).toEqual(survivors);
      }),
    );
  });
});
