import { beforeAll, expect, test } from 'vitest';
import { readJsonLines } from '../../lib/api/json-lines';
import { engineProxy } from '../fixtures/engine-proxy';
import { createVolume, IMAGE, inVolume, sharedEngine, startDashboard, uniqueName, waitFor } from '../support';

let engine, dashboard;
beforeAll(async () => {
  engine = sharedEngine();
  dashboard = await startDashboard();
});

const named = (items, name) => items.find((item) => item.name === name);
const volume = async (name, from = dashboard) => named((await from.json('/api/volumes')).volumes, name);
const network = async (name, from = dashboard) => named((await from.json('/api/networks')).networks, name);

test('volumes name their users, stopped ones too', async () => {
  expect((await volume('shop_uploads')).usedBy).toEqual([
    { container: 'shop-api-1', state: 'running', destination: '/app/uploads', readOnly: false },
    { container: 'shop-proxy-1', state: 'running', destination: '/srv/uploads', readOnly: true },
    { container: 'shop-worker-1', state: 'running', destination: '/work', readOnly: false },
  ]);
  expect(await volume('shop_reports')).toMatchObject({
    anonymous: false,
    project: 'shop',
    usedBy: [{ state: 'exited' }],
  });
  const { volumes } = await dashboard.json('/api/volumes');
  expect(volumes.find(({ usedBy }) => usedBy[0]?.destination === '/app/node_modules').anonymous).toBe(true);
});

test('a size is null until it is measured, and counts hard links once', async () => {
  const name = await createVolume(engine, { a: 'x'.repeat(1000), 'sub/b': 'yy' });
  await inVolume(engine, name, 'ln a twin');
  const fresh = await startDashboard();
  expect((await volume(name, fresh)).size).toBeNull();
  await expect.poll(async () => (await volume(name, fresh)).size).toBe(1002);
});

test('networks name their members with addresses and names', async () => {
  const back = await network('shop_back');
  expect(back).toMatchObject({ driver: 'bridge', internal: true, hasDns: true });
  expect(back.members.map(({ container }) => container)).toEqual(['shop-api-1', 'shop-cache-1', 'shop-db-1']);
  const [id, address] = (
    await engine.docker('inspect', '-f', '{{.Id}} {{.NetworkSettings.Networks.shop_back.IPAddress}}', 'shop-db-1')
  ).split(' ');
  expect(back.members[2].addresses).toEqual([address]);
  expect(back.members[2].names.sort()).toEqual([id.slice(0, 12), 'database', 'db', 'shop-db-1'].sort());
  expect((await network('shop_jobs')).members).toMatchObject([
    { container: 'shop-nightly-1', state: 'exited', addresses: [] },
  ]);
  expect((await network('bridge')).members.find(({ container }) => container === 'legacy-db').names).toEqual([]);
});

test('no password and no helper is in the model', async () => {
  const name = uniqueName();
  await engine.docker(
    'volume',
    'create',
    '-o',
    'type=tmpfs',
    '-o',
    'device=tmpfs',
    '-o',
    'o=size=1m,password=hunter2',
    name,
  );
  await dashboard.json('/api/volumes/shop_uploads/files');
  expect(await engine.helpers()).not.toEqual([]);
  await expect.poll(async () => (await volume(name))?.options.o).toBe('size=1m,password=********');
  expect(JSON.stringify(await dashboard.json('/api/host'))).not.toMatch(/hunter2|app:example|stowage-browse/);
  await engine.docker('volume', 'rm', name);
});

test('changes arrive as patches', async () => {
  const leave = new AbortController();
  const events = [];
  const response = await dashboard.fetch('/api/events', { signal: leave.signal });
  const listening = (async () => {
    for await (const event of readJsonLines(response.body)) events.push(event);
  })().catch(() => undefined);
  const patches = (kind) => events.flatMap(({ patch }) => patch?.[kind] ?? []);
  const changed = (kind, name) =>
    patches(kind)
      .flatMap((changes) => changes.changed)
      .findLast((item) => item.name === name);

  const name = uniqueName();
  await engine.docker('network', 'create', name);
  const id = await engine.docker('run', '-d', '--name', name, '-v', `${name}:/data`, '--tmpfs', '/run:size=1m', IMAGE);
  await engine.docker('network', 'connect', '--alias', 'second', name, name);
  await waitFor(() => changed('containers', name)?.endpoints.some(({ names }) => names.includes('second')));
  expect(events[0].type).toBe('snapshot');
  expect(changed('containers', name).mounts).toMatchObject([
    { source: name },
    { type: 'tmpfs', tmpfsOptions: 'size=1m' },
  ]);
  expect([changed('volumes', name)?.name, changed('networks', name)?.name]).toEqual([name, name]);
  await waitFor(() => events.some(({ sizes }) => sizes?.[name]?.bytes === 0));
  await inVolume(engine, name, 'printf 12345 > late');
  await engine.docker('pause', name);
  await waitFor(() => events.some(({ sizes }) => sizes?.[name]?.bytes === 5));
  await engine.docker('unpause', name);

  await engine.docker('rm', '-f', name);
  await waitFor(() => patches('containers').some(({ removed }) => removed.includes(id)));
  leave.abort();
  await listening;
});

test('an engine that speaks only API 1.52 and later gives the same model', async () => {
  const { apiVersion } = (await dashboard.json('/api/host')).engine;
  const without = (object, ...keys) =>
    Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
  // What API 1.52 dropped from, and added to, the replies that Stowage reads.
  const reshapes = [
    [/\/version$/, (reply) => ({ ...reply, Version: '29.0.0', ApiVersion: '1.53', MinAPIVersion: '1.52' })],
    [/\/info$/, (reply) => without(reply, 'KernelMemoryTCP', 'BridgeNfIptables', 'BridgeNfIp6tables')],
    [
      /\/containers\/\w+\/json/,
      ({ NetworkSettings: { SandboxID, SandboxKey, Ports, Networks }, Config, ...rest }) => ({
        ...without(rest, 'GraphDriver'),
        Config: Object.fromEntries(Object.entries(Config).filter(([, value]) => value !== null && value !== '')),
        NetworkSettings: { SandboxID, SandboxKey, Ports, Networks },
      }),
    ],
    [/\/networks(\?|$)/, (reply) => reply.map((item) => without(item, 'Containers'))],
  ];
  const proxy = await engineProxy(engine, {
    rewrite: (path) => path.replace('/v1.52/', `/v${apiVersion}/`),
    reshape: (path) => reshapes.find(([pattern]) => pattern.test(path))?.[1],
  });
  const newer = await startDashboard({ env: proxy.env });
  const lab = async (from) => (await from.json('/api/host')).containers.filter(({ project }) => project === 'shop');
  expect(await lab(newer)).toEqual(await lab(dashboard));
  expect(await network('shop_back', newer)).toEqual(await network('shop_back'));
  expect(await (await newer.fetch('/api/volumes/shop_pgdata/content?path=/PG_VERSION')).text()).toBe('16\n');
  expect(proxy.requests.filter((line) => !/ \/(v1\.52\/|version$)/.test(line))).toEqual([]);
});
