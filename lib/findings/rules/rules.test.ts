import { describe, expect, test } from 'vitest';
import { databasesAmong } from '../databases';
import { placeKey } from '../places';
import { RULES } from '.';

// What a disposable engine cannot safely or cheaply be made to do. The integration tests cover the rest.
const mount = (type, source, destination, more) => ({
  type,
  source,
  destination,
  readOnly: false,
  subpath: null,
  declared: true,
  ...more,
});
const container = (more) => ({
  ...{ id: 'a'.repeat(64), name: 'app', image: 'app', state: 'running', startedAt: '2026-01-01T00:00:00Z', labels: {} },
  ...{ project: null, service: null, mounts: [], volumesFrom: [], endpoints: [], ports: [], exposedPorts: [] },
  ...{ networkMode: { kind: 'networks' }, ...more },
});
const volume = (name, more) => ({
  name,
  anonymous: false,
  driver: 'local',
  labels: {},
  options: {},
  project: null,
  ...more,
});
const network = (name, driver, cidr, range = null) => ({ name, driver, subnets: [{ cidr, range, gateway: null }] });
const roomy = { id: 1, device: 'disk', totalBytes: 1e12, freeBytes: 5e11, totalInodes: 1e8, freeInodes: 5e7 };
const folder = (more) => ({
  type: 'folder',
  uid: 0,
  gid: 0,
  mode: 0o755,
  names: [],
  subfolders: [],
  markers: [],
  fileSystem: roomy,
  ...more,
});
const placed = (kind, contents) =>
  new Map(Object.entries(contents).map(([source, place]) => [placeKey({ kind, source, path: '/' }), place]));

function severities(id, parts, facts = {}) {
  const engine = { address: 'unix:///srv/engine/api', operatingSystem: 'Debian', hostname: 'box' };
  const host = { engine, containers: [], volumes: [], networks: [], services: [], ...parts };
  const rule = RULES.find((each) => each.id === id);
  const unknown = Object.fromEntries(rule.needs.map((name) => [name, new Map()]));
  return [...rule.check(host, { ...unknown, ...facts })].map(({ severity }) => severity).join();
}

const binding = (source, readOnly) => ({
  containers: [container({ mounts: [mount('bind', source, '/x', { readOnly })] })],
});

test.each([
  ['system-folder', '/', true, 'critical'],
  ['system-folder', '/etc/', false, 'critical'],
  ['system-folder', '/proc', true, 'warning'],
  ['system-folder', '/home/kim/.ssh', true, 'warning'],
  ['system-folder', '/etc/passwd', false, 'critical'],
  ['system-folder', '/etc/passwd', true, ''],
  ['system-folder', '/etc/localtime', true, ''],
  ['system-folder', '/lib/modules', true, ''],
  ['system-folder', '/var/lib/app', false, ''],
  ['system-folder', '/home/kim/site', false, ''],
  ['docker-socket', '/var/run/docker.sock', true, 'critical'],
  ['docker-socket', '/run', true, 'critical'],
  ['docker-socket', '/srv/engine/api', false, 'critical'],
  ['docker-socket', '/run/php/fpm.sock', false, ''],
])('%s on %s, read-only %s: "%s"', (id, source, readOnly, expected) => {
  expect(severities(id, binding(source, readOnly))).toBe(expected);
});

test('a volume that binds a system folder is that folder', () => {
  const volumes = [volume('v', { options: { type: 'none', o: 'bind', device: '/etc' } })];
  expect(
    severities('system-folder', { volumes, containers: [container({ mounts: [mount('volume', 'v', '/x')] })] }),
  ).toBe('critical');
});

test.each([
  [{ freeBytes: 5e9 }, 'warning'],
  [{ freeBytes: 5e8 }, 'critical'],
  [{ freeBytes: 5e10 }, ''],
  [{ totalBytes: 1e7, freeBytes: 9e6 }, ''],
  [{ freeInodes: 10 }, 'critical'],
  [{ totalInodes: null, freeInodes: null }, ''],
])('low-space with %j: "%s"', (figures, expected) => {
  const places = placed('bind', { '/srv': folder({ fileSystem: { ...roomy, ...figures } }) });
  expect(severities('low-space', binding('/srv', false), { places })).toBe(expected);
  expect(severities('low-space', binding('/srv', true), { places })).toBe('');
});

test.each([
  ['/app/uploads', 2e8, 'warning'],
  ['/app/uploads', 5e7, ''],
  ['/tmp', 2e9, ''],
  ['/root/.cache/pip', 2e9, ''],
])('much data in %s, %d bytes: "%s"', (path, bytes, expected) => {
  const layers = new Map([[container().id, { bytes, databases: [], folders: [{ path, bytes }] }]]);
  expect(severities('data-without-volume', { containers: [container()] }, { layers })).toBe(expected);
  const host = {
    volumes: [volume('v', { anonymous: true })],
    containers: [container({ mounts: [mount('volume', 'v', path)] })],
  };
  expect(severities('data-on-anonymous-volume', host, { sizes: new Map([['v', bytes]]) })).toBe(expected);
});

test.each([
  ['postgres:16', '/var/lib/postgresql/data', ['base'], 'warning'],
  ['postgres:16', '/var/lib/postgresql/data', [], ''],
  ['redis:7', '/data', ['dump.rdb'], 'info'],
  ['app', '/data', ['x'], ''],
])('%s with an anonymous %s that holds %j: "%s"', (image, path, names, expected) => {
  const host = {
    volumes: [volume('v', { anonymous: true })],
    containers: [container({ image, mounts: [mount('volume', 'v', path)] })],
  };
  expect(severities('data-on-anonymous-volume', host, { places: placed('volume', { v: folder({ names }) }) })).toBe(
    expected,
  );
});

test.each([
  [['/opt/x', '/opt/x/WiredTiger'], [{ name: 'MongoDB', folder: '/opt/x' }]],
  [['/var/lib/mysql', '/var/lib/mysql/shop'], [{ name: 'MySQL', folder: '/var/lib/mysql' }]],
  [['/var/lib/postgresql/data', '/var/lib/postgresql/data/sub'], []],
  [['/tmp/test/PG_VERSION', '/data/file', '/var/lib/mysql/.bash_history'], []],
])('the changes %j hold the databases %j', (paths, expected) => {
  const mounts = [mount('volume', 'v', '/var/lib/postgresql/data/sub')];
  expect(databasesAmong(paths, container({ mounts }))).toEqual(expected);
});

describe('fresh-volume', () => {
  const check = ({ role = 'pgdata', old = 'shop-old', ageDays = 0, bytes = 1, alive = false }) => {
    const labels = { 'com.docker.compose.volume': role };
    const createdAt = new Date(Date.now() - ageDays * 864e5).toISOString();
    const volumes = [volume('new', { labels, project: 'shop', createdAt }), volume('old', { labels, project: old })];
    const containers = [
      container({ mounts: [mount('volume', 'new', '/x')] }),
      ...(alive ? [container({ name: 'b', project: old })] : []),
    ];
    const places = placed('volume', { new: folder({ names: bytes ? ['a'] : [] }), old: folder({ names: ['a'] }) });
    return severities(
      'fresh-volume',
      { volumes, containers },
      {
        places,
        sizes: new Map([
          ['new', bytes],
          ['old', 100],
        ]),
      },
    );
  };
  test.each([
    [{}, 'warning'],
    [{ ageDays: 30, bytes: 0 }, 'warning'],
    [{ ageDays: 30 }, ''],
    [{ bytes: 100 }, ''],
    [{ alive: true }, ''],
    [{ role: 'data' }, 'warning'],
    [{ role: 'data', old: 'blog' }, 'info'],
  ])('%j: "%s"', (situation, expected) => expect(check(situation)).toBe(expected));
});

test.each([
  [{}, {}, 'warning'],
  [{}, { source: '' }, 'warning'],
  [{ constraints: ['node.role==manager'] }, {}, 'warning'],
  [{ constraints: ['node.hostname == a'] }, {}, ''],
  [{ constraints: ['node.labels.db==1'] }, {}, 'info'],
  [{ tasks: [{ name: 'db.nodeid.x', node: 'a' }] }, {}, ''],
  [{}, { options: { type: 'nfs' } }, ''],
  [{}, { driver: 'rexray' }, ''],
  [{}, { readOnly: true }, ''],
])('node-local-volume with %j and %j: "%s"', (service, mounted, expected) => {
  const mounts = [mount('volume', 'v', '/data', { driver: 'local', options: {}, ...mounted })];
  const services = [{ name: 'db', constraints: [], tasks: [{ name: 'db.1.x', node: 'a' }], mounts, ...service }];
  expect(severities('node-local-volume', { services })).toBe(expected);
});

test.each([
  [['bridge', '10.0.0.0/16'], ['overlay', '10.0.3.0/24'], 'warning'],
  [['bridge', 'fd00::/48'], ['overlay', 'fd00:0:0:1::/64'], 'warning'],
  [['bridge', '10.0.2.0/24'], ['overlay', '10.0.3.0/24'], ''],
  [['null', '10.0.0.0/24'], ['macvlan', '10.0.0.0/24'], ''],
  [['macvlan', '10.0.0.0/24', '10.0.0.0/25'], ['macvlan', '10.0.0.0/24', '10.0.0.128/25'], ''],
])('overlapping-subnets for %j and %j: "%s"', (a, b, expected) => {
  expect(severities('overlapping-subnets', { networks: [network('a', ...a), network('b', ...b)] })).toBe(expected);
});
