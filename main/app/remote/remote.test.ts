import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CALLS } from '../../../preload/contract/calls.ts';
import { openBackend, SETTINGS_FILE } from '../../../test-support/backend.ts';
import { startDivan } from '../../../test-support/cli.ts';
import { folderWith, gamelistXml, picture, readText, retroPie } from '../../../test-support/files.ts';
import { fetchFrom } from '../../../test-support/http.ts';
import { tellRetroArch } from '../../retroarch/network-commands.ts';

const FILES = {
  ...retroPie(),
  'roms/nes/kid.nes': '',
  'roms/nes/grown.nes': '',
  'roms/nes/images/grown-thumb.png': picture(),
  'roms/nes/gamelist.xml': gamelistXml({ path: './kid.nes', kidgame: 'true', launchstring: 'touch ~/ran' }),
  [SETTINGS_FILE]: JSON.stringify({ remoteAddress: '127.0.0.1', remotePort: 0, unlockSequence: 'abxyabxy' }),
};

async function openRemote(homeOrFiles = FILES) {
  const app = await openBackend(homeOrFiles);
  await app.prefer({ remote: true });
  const remote = await app.backend.remote();
  const address = new URL(remote.state().address);
  const send = (...request) => fetchFrom(address, ...request);
  const redeem = (code) => send('/pair', {}, `code=${code}`);
  const newCode = () => app.call('offerPairing', { on: true }).then(() => remote.state().pairing.code);
  async function pair() {
    const headers = { Cookie: (await redeem(await newCode())).headers['set-cookie'][0].split(';')[0] };
    return {
      headers,
      call: async (name, input = {}) => JSON.parse((await send(`/call/${name}`, headers, JSON.stringify(input))).text),
    };
  }
  return { ...app, remote, address, send, redeem, newCode, pair };
}

test('it is off by default, and switching it off closes its port', async () => {
  const { backend } = await openBackend(FILES);
  expect((await backend.remote()).state().address).toBeUndefined();
  const { prefer, send, backend: other } = await openRemote();
  await prefer({ remote: false });
  await other.remote();
  await expect(send('/pair')).rejects.toThrow('ECONNREFUSED');
});

test('without a token every route but pairing refuses, and so does any other Host or Origin', async () => {
  const { send, pair, idOf, address } = await openRemote();
  const id = await idOf('nes', 'grown');
  const paths = ['/', '/phone.html', '/index.html', '/events', `/media/${id}/cover`, `/exhibit/${id}/0`];
  for (const path of paths) expect((await send(path, { Cookie: 'divan-remote=guess' })).status, path).toBe(401);
  expect([(await send('/call/start', {}, '{}')).status, (await send('/pair')).status]).toEqual([401, 200]);

  const { headers } = await pair();
  const statusWith = async (more, path = `/media/${id}/cover`) => (await send(path, { ...headers, ...more })).status;
  expect([await statusWith({}), await statusWith({ Origin: address.origin })]).toEqual([200, 200]);
  for (const forged of [
    { Host: `evil.example:${address.port}` },
    { Origin: 'http://evil.example' },
    { Origin: 'null' },
  ])
    expect([await statusWith(forged), await statusWith(forged, '/pair')]).toEqual([403, 403]);
});

test('a code works once, for three minutes, and not after five wrong guesses', async () => {
  const { redeem, newCode, call, send } = await openRemote();
  const statusOf = async (code) => (await redeem(code)).status;
  let code = await newCode();
  await send(`/pair?code=${code}`);
  expect([await statusOf('x'), await statusOf(code), await statusOf(code)]).toEqual([403, 303, 403]);

  code = await newCode();
  for (let guess = 0; guess < 5; guess++) await redeem('x');
  expect(await statusOf(code)).toBe(403);

  code = await newCode();
  await call('offerPairing', { on: false });
  expect(await statusOf(code)).toBe(403);

  code = await newCode();
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 181_000 });
  onTestFinished(() => vi.useRealTimers());
  expect(await statusOf(code)).toBe(403);
});

test('a device stays paired over a restart, and once revoked loses even its open stream', async () => {
  const first = await openRemote();
  const { headers } = await first.pair();
  await first.close();
  const { address, remote, call, send, home } = await openRemote(first.home);
  expect(readText(home, '.local/share/divan/devices.json')).not.toContain(headers.Cookie.split('=')[1]);
  const stream = await fetch(new URL('/events', address), { headers });
  expect(stream.status).toBe(200);
  await call('revokeDevice', { id: remote.state().devices[0].id });
  await expect(stream.text()).rejects.toThrow();
  expect([(await send('/', headers)).status, remote.state().devices]).toEqual([401, []]);
});

test('a phone can set no command, path or setting, and is told no secret', async () => {
  const { pair, idOf, send, newCode, backend, home } = await openRemote();
  const phone = await pair();
  const id = await idOf('nes', 'kid');
  const isRefused = async (name, input) =>
    (await phone.call(name, input)).problem?.message === 'A phone may not do that.';
  const allowed = [];
  for (const name of Object.keys(CALLS)) if (!(await isRefused(name))) allowed.push(name);
  expect(allowed.sort().join(' ')).toBe(
    'endGame exhibits gameControl list ownList rows search start steerGame suggestions',
  );
  for (const field of ['launchstring', 'altemulator', 'folderlink', 'image'])
    expect(await isRefused('edit', { ids: [id], fields: { [field]: 'x' } })).toBe(true);
  expect(await isRefused('edit', { ids: [id], fields: {}, media: { cover: null } })).toBe(true);
  const {
    value: { approval },
  } = await phone.call('launch', { id });
  expect([typeof approval, await isRefused('launch', { id, approval })]).toEqual(['string', true]);
  expect((await send('/adopt/theme.zip', phone.headers, 'PK')).status).toBe(404);
  expect(
    (await send(`/picked/${backend.browser.tokenFor(`${home}/roms/nes/images/grown-thumb.png`)}`, phone.headers))
      .status,
  ).toBe(404);

  const code = await newCode();
  expect(JSON.stringify(await phone.call('start'))).not.toMatch(new RegExp(`abxyabxy|"${code}"|${home}`));
});

test('kid mode binds a phone too', async () => {
  const { pair, idOf, prefer, send } = await openRemote();
  const phone = await pair();
  const kid = await idOf('nes', 'kid');
  const grown = await idOf('nes', 'grown');
  await prefer({ uiMode: 'kid' });
  expect(await phone.call('list', { system: 'nes' })).toMatchObject({ value: { ids: [kid] } });
  expect((await phone.call('launch', { id: grown })).problem.message).toContain('no longer');
  expect((await phone.call('edit', { ids: [grown], fields: { kidgame: 'true' } })).problem.message).toContain(
    'do not allow',
  );
  expect((await send(`/media/${grown}/cover`, phone.headers)).status).toBe(404);
});

test('divan serve --lan prints its own address and then one to pair with, whose port knows no other token', async () => {
  const server = await startDivan(['serve', '--lan', '--home', folderWith(FILES)]);
  onTestFinished(server.stop);
  const own = new URL(server.firstLine);
  const first = new URL(await server.nextLine());
  expect(
    (await fetchFrom(first, `/${own.search}`, { Authorization: `Bearer ${own.searchParams.get('token')}` })).status,
  ).toBe(401);
  server.stdin.write('\n');
  const second = new URL(await server.nextLine());
  expect((await fetchFrom(second, '/pair', {}, second.search.slice(1))).status).toBe(303);
});

test('the next disc is put in with the tray open', async () => {
  const heard = [];
  const socket = createSocket('udp4', (message, { port }) => {
    heard.push(String(message).trim());
    if (heard.length === 1) socket.send('1.14.0\n', port, '127.0.0.1');
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => socket.close());
  expect(await tellRetroArch(socket.address().port, 'nextDisc')).toBe(true);
  await vi.waitFor(() => expect(heard).toEqual(['VERSION', 'DISK_EJECT_TOGGLE', 'DISK_NEXT', 'DISK_EJECT_TOGGLE']));
});
