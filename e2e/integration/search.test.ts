import { writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import {
  createAwkwardVolume,
  createVolume,
  inVolume,
  privateEngine,
  sharedEngine,
  startDashboard,
  tempDir,
} from '../support';

let engine, dashboard, volume;
const request = (params, init, asked = dashboard) => asked.fetch(`/api/search?${new URLSearchParams(params)}`, init);
async function search(params, asked) {
  const response = await request(params, {}, asked);
  expect(response.status).toBe(200);
  return (await response.text())
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
const places = async (params) =>
  (await search(params)).map(({ path, line }) => (line ? `${path}:${line}` : path)).sort();

const MENU = 'first\r\nCafé 5 € here\r\n';
const utf16 = Buffer.from(MENU, 'utf16le');
const windows1252 = Buffer.from(MENU.replace('€', '\x80'), 'latin1');
const ENCODED = {
  'text/utf8': MENU,
  'text/utf8-bom': `\ufeff${MENU}`,
  'text/utf8-decomposed': MENU.normalize('NFD'),
  'text/utf16le': utf16,
  'text/utf16le-bom': Buffer.from(`\ufeff${MENU}`, 'utf16le'),
  'text/utf16be-bom': Buffer.from(`\ufeff${MENU}`, 'utf16le').swap16(),
  'text/windows1252': windows1252,
  'text/windows1252-late': Buffer.concat([Buffer.alloc(600_000, 'x'), windows1252]),
  // The "é" lies across the end of the first piece.
  'text/utf8-cut': 'x'.repeat(256 * 1024 - 11) + MENU,
  'text/stray-nul': `\0${MENU}`,
  'text/no-break-space': MENU.replace(' €', '\u00a0€'),
  'text/old-mac': MENU.replaceAll('\n', ''),
};

beforeAll(async () => {
  engine = sharedEngine();
  volume = await createVolume(engine, {
    ...ENCODED,
    'conf/app.ini': 'a=1\nport=80 port\n\nPORT=81',
    'conf/deep/db.ini': 'port=5432\n',
    'notes.txt': 'the port (a.*b)\n',
    'data.db': Buffer.from('\0\x01\x02\xff\0port\0\0\x03', 'latin1'),
    'many.log': 'again\n'.repeat(30),
  });
  dashboard = await startDashboard();
});

test('finds names, text and both, in a volume or a folder', async () => {
  expect(await places({ volume, name: '*.ini' })).toEqual(['/conf/app.ini', '/conf/deep/db.ini']);
  expect(await places({ volume, name: 'deep' })).toEqual(['/conf/deep']);
  expect(await places({ volume, text: 'port' })).toEqual(['/conf/app.ini:2', '/conf/deep/db.ini:1', '/notes.txt:1']);
  expect(await places({ volume, text: 'port', name: 'APP.*', ignoreCase: true })).toEqual([
    '/conf/app.ini:2',
    '/conf/app.ini:4',
  ]);
  expect(await places({ volume, text: 'port', path: '/conf/deep' })).toEqual(['/conf/deep/db.ini:1']);
  expect(await search({ volume, text: '(a.*b)' })).toEqual([
    { volume, path: '/notes.txt', type: 'file', line: 1, text: 'the port (a.*b)', match: [9, 15] },
  ]);
  expect(await search({ volume, text: 'nowhere' })).toEqual([]);
});

test('reads every encoding', async () => {
  const expected = Object.keys(ENCODED)
    .map((path) => `/${path}:2`)
    .sort();
  expect(await places({ volume, text: 'Café 5 €' })).toEqual(expected);
  expect(await places({ volume, text: 'CAFÉ', ignoreCase: true })).toEqual(expected);
  const lines = await search({ volume, text: '€' });
  expect(new Set(lines.map(({ text }) => text.normalize('NFKC')))).toEqual(new Set(['Café 5 € here']));
  expect(await search({ volume, text: 'Ã©' })).toEqual([]);
});

test('counts binary files as left out, and searches them on request', async () => {
  const query = { volume, text: 'port', name: '*.db' };
  expect((await search({ ...query, progress: true })).at(-1).summary).toMatchObject({ hits: 0, binarySkipped: 1 });
  expect(await search({ ...query, binary: true })).toEqual([{ volume, path: '/data.db', type: 'file', binary: true }]);
});

test('a result that a cap cut ends in an error line, and one that just fits does not', async () => {
  const query = { volume, text: 'again' };
  expect((await search({ ...query, limit: 30 })).map(({ line }) => line)).toEqual(
    Array.from({ length: 30 }, (_, n) => n + 1),
  );
  for (const cap of [{ limit: 29 }, { perFile: 29 }]) {
    const lines = await search({ ...query, ...cap });
    expect(lines).toHaveLength(30);
    expect(lines.at(-1)).toEqual({
      error: { code: 'search_incomplete', message: expect.stringContaining('cap'), details: [] },
    });
  }
});

test('searches all volumes, and names one that cannot be mounted', async () => {
  // On the shared engine, this would mount the volumes of other tests.
  const own = await privateEngine();
  await createVolume(own, { wanted: '' }, { name: 'plain' });
  const folder = tempDir();
  writeFileSync(`${folder}/wanted`, '');
  for (const [name, device] of Object.entries({ broken: `${folder}/absent`, mounted: folder })) {
    await own.docker('volume', 'create', '-o', 'type=none', '-o', 'o=bind', '-o', `device=${device}`, name);
  }
  expect(await search({ name: 'wanted' }, await startDashboard({ engine: own }))).toMatchObject([
    { volume: 'plain', path: '/wanted' },
    { volume: 'mounted', path: '/wanted' },
    { error: { code: 'search_incomplete', details: [expect.stringMatching(/^broken: /)] } },
  ]);
});

test('stays on one file system, and says so', async () => {
  const nested = await createVolume(engine, { 'inner/.keep': '', outer: 'word' });
  const inner = `${await engine.volumePath(nested)}/inner`;
  await engine.sh('mount -t tmpfs tmpfs "$1" && echo word > "$1/beyond"', [inner]);
  // A new helper, which sees the mount whatever the propagation is.
  const lines = await startDashboard()
    .then((fresh) => search({ volume: nested, text: 'word' }, fresh))
    .finally(() => engine.sh('umount "$1"', [inner]));
  expect(lines).toMatchObject([
    { path: '/outer' },
    { error: { message: expect.stringContaining('1 folder on another') } },
  ]);
});

test('gets through the awkward tree, and every hit can be opened', async () => {
  const awkward = await createAwkwardVolume(engine);
  const hits = await search({ volume: awkward, name: '*' });
  expect(String(hits.length)).toBe(await inVolume(engine, awkward, 'find . -mindepth 1 -printf x | wc -c'));
  for (const { path } of hits) await dashboard.json(`/api/volumes/${awkward}/entry?${new URLSearchParams({ path })}`);
  expect((await search({ volume: awkward, text: 'root:', progress: true })).at(-1).summary).toMatchObject({
    complete: true,
    hits: 0,
  });
});

test('neither a hostile pattern nor a huge line hangs it', async () => {
  const hostile = await createVolume(engine, { ['a'.repeat(99)]: '' });
  await inVolume(engine, hostile, `{ head -c 60000000 /dev/zero | tr '\\0' a; echo needle; } > line`);
  expect(await search({ volume: hostile, name: `${'*a'.repeat(40)}b` })).toEqual([]);
  expect(await search({ volume: hostile, text: 'needle' })).toMatchObject([
    { line: 1, text: `…${'a'.repeat(60)}needle` },
  ]);
  await engine.docker('volume', 'rm', hostile);
});

test('browsing goes on during endless searches, a fifth is refused, and leaving ends them', async () => {
  const endless = await createVolume(engine);
  await inVolume(engine, endless, 'truncate -s 1T holes');
  const leave = new AbortController();
  const query = { volume: endless, text: 'x', binary: true, progress: true };
  const running = await Promise.all([1, 2, 3, 4].map(() => request(query, { signal: leave.signal })));
  expect(running.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  expect((await dashboard.json(`/api/volumes/${endless}/files`)).total).toBe(1);
  expect((await request({ volume, name: 'x' })).status).toBe(429);
  leave.abort();
  await expect.poll(async () => (await request({ volume, name: 'x' })).status).toBe(200);
  await engine.docker('volume', 'rm', endless);
});

test.each([
  [{}, 400, /name.*text/],
  [{ text: 'a\nb' }, 400, /line break/],
  [{ name: '{a,b}'.repeat(40) }, 400, /64 alternatives/],
  [{ name: 'a'.repeat(257) }, 400, /256/],
  [{ name: 'a', path: '/conf' }, 400, /needs a `volume`/],
  [{ name: 'a', volume: 'no-such-volume' }, 404, /no-such-volume/],
  [{ name: 'a', volume: 'shop_pgdata', path: '/absent', progress: true }, 404, /absent does not exist/],
  [{ name: 'a', volume: 'shop_pgdata', path: '/..' }, 400, /leads out/],
])('refuses bad input (%#)', async (params, status, message) => {
  const response = await request(params);
  expect([response.status, (await response.json()).error.message]).toEqual([status, expect.stringMatching(message)]);
});
