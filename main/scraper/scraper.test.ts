import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { divan, listed } from '../../test-support/cli.ts';
import { folderWith, gamelistXml, picture, readText, systemsXml, writeFiles } from '../../test-support/files.ts';
import { openScraper } from '../../test-support/scraping.ts';
import { busy, datOf, libretroWith, sumsOf } from '../../test-support/services.ts';

const GAMES = {
  'Tide Runner, The (USA)': 'tide',
  'Tide Runner II (USA)': 'tide 2',
  'Moss & Stone (Europe)': 'moss eu',
  'Moss & Stone (Japan)': 'moss jp',
  'Long Road (USA) (Disc 1)': 'road 1',
  'Long Road (USA) (Disc 2)': 'road 2',
};
const ALL_MEDIA = ['cover', 'marquee', 'miximage', 'screenshot'];
const libretro = libretroWith(GAMES);
const RETROPIE = {
  '.emulationstation/es_systems.cfg': systemsXml({
    name: 'gb',
    fullname: 'Game Boy',
    path: '~/gb',
    extension: '.gb',
    command: 'true',
  }),
};

describe('a scrape with no account', () => {
  test('fills a bare folder by content, name and title, leaves uncertain games for review, and asks for nothing twice', async () => {
    const app = await openScraper(
      {
        'ROMs/gb/renamed.gb': 'tide',
        'ROMs/gb/Moss & Stone (Japan).gb': 'a bad dump',
        'ROMs/gb/sub/tide_runner_2.gb': 'another',
        'ROMs/gb/Tide Runner 3.gb': 'a third',
        'ROMs/gb/Long Road (Disc 1).gb': 'road 1',
        'ROMs/gb/Long Road (Disc 2).gb': 'road 2',
      },
      libretro,
    );
    expect(await app.scrape()).toMatchObject({ state: 'finished', done: 5, total: 5 });
    const details = {
      developer: 'Lantern & Co',
      genre: 'Puzzle',
      releasedate: '1991-06',
      players: '2',
      media: ALL_MEDIA,
    };
    expect(await app.games()).toMatchObject({
      'renamed.gb': { name: 'The Tide Runner', ...details },
      'Moss & Stone (Japan).gb': { name: 'Moss & Stone', ...details },
      'Long Road (Disc 1).gb': { name: 'Long Road (Disc 1)', ...details },
      'Long Road (Disc 2).gb': { name: 'Long Road (Disc 2)', ...details },
    });
    expect((await app.games())['Tide Runner 3.gb']).toEqual({ media: [] });
    expect(await app.search('runner ii')).toEqual(['Tide Runner II']);
    expect(await app.report()).toMatchObject({
      counts: { matched: 4, unmatched: 1 },
      missing: { desc: 5, titlescreen: 5, cover: 1 },
      problems: [],
    });
    expect(app.services.paths().filter((path) => path.includes('Boxarts/Moss'))).toEqual([
      '/libretroThumbnails/Nintendo - Game Boy/Named_Boxarts/Moss _ Stone (Japan).png',
    ]);

    const [id, ...others] = await app.call('scrapeReviews');
    const [likeliest] = await app.call('scrapeMatches', { id });
    expect(others).toEqual([]);
    expect(likeliest.title).toEqual(expect.stringContaining('Tide Runner'));
    expect(likeliest.confidence).toBeLessThan(0.9);
    const [moss] = await app.call('scrapeMatches', { id, title: 'moss' });
    await app.call('settleReview', { id, match: moss.key });
    await app.scrape();
    expect((await app.games())['Tide Runner 3.gb']).toMatchObject({ name: 'Moss & Stone', media: ALL_MEDIA });
    expect(await app.call('scrapeReviews')).toMatchObject([]);
    expect(app.services.paths()).toEqual([...new Set(app.services.paths())]);
  });

  test("fills only what is empty, in the old frontend's layout, and one undo takes it all back", async () => {
    const before = gamelistXml(
      { path: './a.gb', name: 'Mine', favorite: 'true', odd: 'kept', image: './old.png' },
      { path: './skipped.gb', nomultiscrape: 'true' },
      { path: './gone.gb', name: 'Gone' },
    );
    const files = {
      ...RETROPIE,
      'gb/a.gb': 'tide',
      'gb/b.gb': 'moss eu',
      'gb/skipped.gb': 'tide 2',
      'gb/old.png': picture(),
      'gb/gamelist.xml': before,
    };
    const { promise: held, resolve: release } = Promise.withResolvers();
    const app = await openScraper(files, async (request) => {
      if (request.path.includes('Moss')) await held;
      return libretro(request);
    });
    const scraping = app.scrape();
    // So that the run is saved in two batches, with an edit of the user's between them.
    await vi.waitFor(() => expect(readText(app.home, 'gb/gamelist.xml')).toContain('Puzzle'), 30_000);
    await app.call('edit', { ids: [await app.idOf('gb', 'b')], fields: { genre: 'Typed meanwhile' } });
    release();
    await scraping;
    expect(await app.games()).toMatchObject({
      'a.gb': { name: 'Mine', favorite: true, genre: 'Puzzle', image: './old.png', thumbnail: './images/a-thumb.png' },
      'b.gb': {
        name: 'Moss & Stone',
        genre: 'Typed meanwhile',
        image: './images/b-image.png',
        mix: './images/b-mix.png',
      },
      'skipped.gb': { media: [] },
    });
    expect((await app.call('history')).map(({ summary }) => summary)).toEqual(['Scrape: 2 games', 'b: genre']);
    expect(await divan(app.home, ['undo'])).toMatchObject({ stdout: 'Took back Scrape: 2 games\n' });
    expect(readdirSync(join(app.home, 'gb/images'))).toEqual([]);
    await divan(app.home, ['undo']);
    expect(readText(app.home, 'gb/gamelist.xml')).toBe(before);
  });

  test('that replaces spares what the user typed or chose', async () => {
    const files = {
      ...RETROPIE,
      'gb/a.gb': 'tide',
      'gb/gamelist.xml': gamelistXml({ path: './a.gb', name: 'Old', genre: 'Old' }),
      'mine.png': picture('#0f0'),
      'gb/images/a-image.png': picture('#000'),
    };
    const app = await openScraper(files, libretro, { scrapeReplaces: true });
    const cover = app.backend.browser.tokenFor(join(app.home, 'mine.png'));
    await app.call('edit', { ids: [await app.idOf('gb', 'Old')], fields: { genre: 'Mine' }, media: { cover } });
    await app.scrape();
    const bytes = (name) => readFileSync(join(app.home, 'gb/images', name));
    expect((await app.games())['a.gb']).toMatchObject({ name: 'The Tide Runner', genre: 'Mine' });
    expect(bytes('a-thumb.png')).toEqual(picture('#0f0'));
    expect(bytes('a-image.png')).toEqual(picture('#36c', 160, 144));
    await app.call('undo');
    expect(bytes('a-image.png')).toEqual(picture('#000'));
  });

  test.each([
    ['a web page', '<html>Sign in</html>'],
    ['a picture cut short', picture().subarray(0, 60)],
    [
      'a picture that claims to be vast',
      Buffer.concat([picture().subarray(0, 16), Buffer.from('0001000000010000', 'hex'), picture().subarray(24)]),
    ],
    ['too large', Buffer.concat([picture(), Buffer.alloc(50_000_001)])],
  ])('never takes a download that is %s', async (_, body) => {
    const files = { 'ROMs/gb/a.gb': 'tide', 'ES-DE/downloaded_media/gb/covers/a.png': picture('#000') };
    const app = await openScraper(files, libretroWith(GAMES, { Boxarts: body }), {
      scrapeReplaces: true,
      scrapeMedia: ['cover'],
    });
    await app.scrape();
    expect(readFileSync(join(app.home, 'ES-DE/downloaded_media/gb/covers/a.png'))).toEqual(picture('#000'));
    expect((await app.games())['a.gb'].name).toBe('The Tide Runner');
    expect((await app.report()).problems).toMatchObject([
      { file: join(app.home, 'ROMs/gb/a.gb'), message: expect.stringContaining('was not used') },
    ]);
  });

  test('waits out a busy server, pauses if it stays so, and resumes', async () => {
    let refusals = [429, 503];
    const app = await openScraper({ 'ROMs/gb/a.gb': 'tide' }, (request) =>
      request.path.includes('Snaps') && refusals.length > 0 ? busy(refusals.shift()) : libretro(request),
    );
    await app.scrape();
    expect((await app.games())['a.gb'].media).toEqual(ALL_MEDIA);

    refusals = Array(6).fill(429);
    writeFiles(app.home, { 'ROMs/gb/b.gb': 'moss eu' });
    await app.call('rescan');
    expect(await app.scrape()).toMatchObject({
      state: 'paused',
      done: 1,
      problem: { message: 'The server of libretro is busy or down (429).' },
    });
    expect(await app.resume()).toMatchObject({ state: 'finished', done: 2 });
  });

  test('of a filter can be paused and cancelled, and only one runs at a time', async () => {
    const files = {
      'ROMs/gb/a.gb': 'tide',
      'ROMs/gb/b.gb': 'moss eu',
      'ROMs/gb/gamelist.xml': gamelistXml({ path: './a.gb', favorite: 'true' }),
    };
    const app = await openScraper(files, () => new Promise(() => {}));
    const progress = () => app.backend.session.scraping.progress();
    await app.call('scrape', { list: { system: 'gb', filter: { favorite: ['yes'] } } });
    expect(progress()).toMatchObject({ state: 'running', total: 1 });
    expect(await divan(app.home, ['scrape'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('already running'),
    });
    await app.call('steerScrape', { action: 'pause' });
    expect(progress().state).toBe('paused');
    await app.call('steerScrape', { action: 'cancel' });
    await expect(app.call('steerScrape', { action: 'resume' })).rejects.toThrow('no scrape to resume');
  });
});

describe('divan scrape', () => {
  const gamesIn = async (home) =>
    Object.fromEntries((await listed(home)).map((game) => [game.path.replace(`${home}/ROMs/`, ''), game]));

  test("names renamed ROMs from a DAT, and uses its titles only in the DAT's own system", async () => {
    const home = folderWith({
      'gb.dat': datOf('Nintendo - Game Boy', GAMES),
      'ROMs/gb/x.gb': 'moss jp',
      'ROMs/gb/unknown.gb': 'nothing',
      'ROMs/gbc/y.gb': 'tide',
      'ROMs/gbc/Moss & Stone.gb': 'a remake',
    });
    const { code, stdout } = await divan(home, ['scrape', '--source', 'dat', '--dat', join(home, 'gb.dat')]);
    expect(code).toBe(0);
    expect(stdout).toEqual(expect.stringContaining('No sure match: gb/unknown.gb\n'));
    expect(stdout).toContain('Games: 2 matched, 2 waiting for review');
    expect(await gamesIn(home)).toMatchObject({
      'gb/x.gb': { name: 'Moss & Stone' },
      'gbc/y.gb': { name: 'The Tide Runner' },
    });
  });

  test("reads MAME's list by short names", async () => {
    const machine =
      '<machine name="zzrally"><description>Z Rally (World)</description><year>1989</year><manufacturer>A &amp; B</manufacturer><rom name="a" size="1" crc="1"/><input players="2"><control type="joy"/></input></machine>';
    const home = folderWith({
      'mame.xml': `<?xml version="1.0"?><mame build="0.251">${machine}</mame>`,
      'ROMs/mame/zzrally.zip': '',
      'ROMs/gb/zzrally.gb': '',
    });
    await divan(home, ['scrape', '--dat', join(home, 'mame.xml')]);
    expect(await gamesIn(home)).toMatchObject({
      'mame/zzrally.zip': { name: 'Z Rally', releasedate: '1989', publisher: 'A & B', players: '2' },
      'gb/zzrally.gb': { name: 'zzrally' },
    });
  });

  test('imports files that are named after the ROMs, for the games that it is given', async () => {
    const home = folderWith({
      'ROMs/gb/One.gb': '',
      'ROMs/gb/Two.gb': '',
      'ROMs/gb/Three.gb': '',
      'in/ONE.PNG': picture(),
      'in/One.mp4': '\0\0\0\x18ftypmp42',
      'in/manuals/One.pdf': '%PDF-1.4',
      'in/gb/wheels/Two.jpg': picture(),
      'in/nes/covers/Two.png': picture(),
      'in/Two-fanart.png': 'not a picture',
      'in/Three.png': picture(),
    });
    const { code, stderr } = await divan(home, [
      'scrape',
      '--source',
      'import',
      '--from',
      join(home, 'in'),
      join(home, 'ROMs/gb/One.gb'),
      join(home, 'ROMs/gb/Two.gb'),
    ]);
    const media = Object.values(await gamesIn(home)).map((game) => Object.keys(game.media).sort());
    expect(code).toBe(0);
    expect(media).toEqual([['cover', 'manual', 'video'], [], ['marquee']]);
    expect(stderr).toEqual(expect.stringContaining('Two-fanart.png'));
    expect(existsSync(join(home, 'in/ONE.PNG'))).toBe(true);
  });

  test("takes over Skyscraper's cache, by content or by name", async () => {
    const resource = (id, type, value, time = 1) =>
      `<resource id="${sumsOf(id).sha1}" type="${type}" source="screenscraper" timestamp="${time}">${value}</resource>`;
    const resources = [
      resource('tide', 'title', 'Old'),
      resource('tide', 'title', 'Tide &amp;amp; Time', 2),
      resource('tide', 'rating', '0.8'),
      resource('tide', 'wheel', 'wheels/screenscraper/x'),
      resource('tide', 'cover', '../../../secret.png'),
      resource('b.zip', 'tags', 'Racing'),
    ];
    const home = folderWith({
      'ROMs/gb/a.gb': 'tide',
      'ROMs/gb/b.zip': 'zip',
      'secret.png': picture(),
      '.skyscraper/cache/gb/db.xml': `<resources>${resources.join('\n')}</resources>`,
      '.skyscraper/cache/gb/wheels/screenscraper/x': picture(),
    });
    await divan(home, ['scrape', '--source', 'skyscraper']);
    const games = await gamesIn(home);
    expect(games).toMatchObject({ 'gb/a.gb': { name: 'Tide & Time', rating: 0.8 }, 'gb/b.zip': { genre: 'Racing' } });
    expect(Object.keys(games['gb/a.gb'].media)).toEqual(['marquee']);
  });

  test.each([
    [['--source', 'dat'], 2, '--dat FILE'],
    [['--source', 'nowhere'], 2, 'The sources are'],
    [['--dat', '/no/such.dat'], 1, '/no/such.dat: The file cannot be read'],
    [['--from', '/no/such'], 1, '/no/such: This folder cannot be read'],
    [['--source', 'igdb'], 1, 'no credentials for IGDB'],
    [['--resume'], 1, 'no scrape to resume'],
  ])('%j says what is wrong', async (args, code, words) => {
    expect(await divan(folderWith({ 'ROMs/gb/a.gb': 'tide' }), ['scrape', ...args])).toMatchObject({
      code,
      stderr: expect.stringContaining(words),
    });
  });
});
