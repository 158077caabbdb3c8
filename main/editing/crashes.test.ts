import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { divan, listed, PROGRAM, ROOT } from '../../test-support/cli.ts';
import { folderWith, gamelistXml, link, readText } from '../../test-support/files.ts';
import { openLibrary } from '../../test-support/library.ts';

const LIST = 'ROMs/nes/gamelist.xml';

/** A process that renames one game over and over through the built editor, and says so after each save. */
const KEEP_SAVING = `
  import { Worker } from 'node:worker_threads';
  import { Channel } from '${pathToFileURL(join(ROOT, 'main/workers/channel.ts'))}';
  const [script, options, id] = process.argv.slice(1);
  const worker = new Worker(script, { workerData: JSON.parse(options), execArgv: [] });
  const editor = new Channel(worker, () => ({}));
  for (let count = 0; ; count++) {
    const fields = { name: 'Saved ' + process.pid + '-' + count };
    console.log(JSON.stringify(await editor.call('edit', { ids: [Number(id)], fields })));
  }`;

test('200 kills in the middle of saves never leave a partial file, and every edit can still be undone', {
  timeout: 400_000,
}, async () => {
  const original = gamelistXml(
    { path: './a.nes', name: 'Saved 0-0' },
    { path: './b.nes', desc: 'Filler. '.repeat(40_000) },
  );
  const lane = async () => {
    const { home, stores, entry, editor } = await openLibrary({ 'ROMs/nes/a.nes': '', [LIST]: original });
    for (let kill = 0; kill < 100; kill++) {
      const child = spawn(process.execPath, [
        '--input-type=module',
        '-e',
        KEEP_SAVING,
        join(ROOT, 'dist/edit-worker.cjs'),
        JSON.stringify(stores.options),
        entry('a.nes').id,
      ]);
      const [firstReply] = await once(child.stdout, 'data');
      // Spread over the length of a save, so that the kills land on each of its steps.
      await delay(kill % 25);
      child.kill('SIGKILL');
      await once(child, 'close');
      expect(String(firstReply)).toContain('"waiting":[]');
      expect(readText(home, LIST).replace(/Saved \d+-\d+/, 'Saved 0-0') === original).toBe(true);
    }
    editor.saveWaiting();
    expect(readdirSync(join(home, 'ROMs/nes')).length).toBeLessThanOrEqual(3);
    const history = editor.history();
    for (const _ of history) editor.undo();
    // On a very fast disk there may be more edits than the history keeps.
    expect(readText(home, LIST) === original || history.length === 1000).toBe(true);
  };
  await Promise.all([lane(), lane()]);
});

test('processes that write at once lose nothing, whether or not they share a home', async () => {
  const names = Array.from({ length: 10 }, (_, at) => `g${at}`);
  const home = folderWith(Object.fromEntries(names.map((name) => [`ROMs/nes/${name}.nes`, ''])));
  const homes = [home, folderWith({ ROMs: link(join(home, 'ROMs')) })];
  const results = await Promise.all(
    names.map((name, at) => divan(homes[at % 2], ['edit', join(home, `ROMs/nes/${name}.nes`), `genre=${name}`])),
  );
  expect(results.map(({ code, stderr }) => [code, stderr])).toEqual(names.map(() => [0, '']));
  expect((await listed(home)).map(({ genre }) => genre)).toEqual(names);
});

const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', '/tmp']).status === 0;

test.skipIf(!canMount).each([
  ['full', 'cat /dev/zero > ROMs/filler', 'rm ROMs/filler'],
  ['read-only', 'mount -o remount,ro ROMs', 'mount -o remount,rw ROMs'],
])('on a disk that is really %s, an edit waits and is written later', async (fault, breakIt, mendIt) => {
  const home = folderWith({ 'ROMs/': '', 'start.xml': gamelistXml({ path: './a.nes', name: 'Old' }) });
  const run = `"${process.execPath}" "${PROGRAM}" --home .`;
  const steps = [
    `mount -t tmpfs -o size=64k none ROMs; mkdir ROMs/nes; touch ROMs/nes/a.nes; cp start.xml ${LIST}; ${breakIt}`,
    `${run} edit ROMs/nes/a.nes name=New 2> said; cp ${LIST} during.xml; ${run} list > shown`,
    `${mendIt}; ${run} list; cp ${LIST} after.xml; ls -A ROMs/nes > files`,
  ];
  await once(spawn('unshare', ['-rm', 'sh', '-c', steps.join('\n')], { cwd: home, stdio: 'ignore' }), 'close');
  expect(readText(home, 'said')).toContain(`gamelist.xml: The gamelist cannot be written: the disk is ${fault}.`);
  expect([readText(home, 'during.xml'), readText(home, 'shown').split('\t')[1]]).toEqual([
    readText(home, 'start.xml'),
    'New',
  ]);
  expect([readText(home, 'after.xml'), readText(home, 'files')]).toEqual([
    gamelistXml({ path: './a.nes', name: 'New' }),
    'a.nes\ngamelist.xml\n',
  ]);
});

test.skipIf(!canMount)(
  "when Divan's own disk is full, an edit is refused with the reason, and the library still opens",
  async () => {
    const home = folderWith({
      '.local/': '',
      'ROMs/nes/a.nes': '',
      [LIST]: gamelistXml({ path: './a.nes', name: 'Old' }),
    });
    const run = `"${process.execPath}" "${PROGRAM}" --home .`;
    const steps = [
      `mount -t tmpfs -o size=256k none .local; ${run} edit ROMs/nes/a.nes genre=First; cat /dev/zero > .local/filler`,
      `${run} edit ROMs/nes/a.nes name=New 2> said; ${run} list > shown; rm .local/filler; ${run} undo > undone`,
    ];
    await once(spawn('unshare', ['-rm', 'sh', '-c', steps.join('\n')], { cwd: home, stdio: 'ignore' }), 'close');
    expect(['said', 'shown', 'undone', LIST].map((file) => readText(home, file))).toEqual([
      expect.stringContaining('its own folder: the disk is full'),
      expect.stringContaining('\tOld\t'),
      'Took back Old: genre\n',
      gamelistXml({ path: './a.nes', name: 'Old' }),
    ]);
  },
);
