import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { groupMounts } from './groups';
import { composeString } from './quoting';
import { mountRows } from './rows';
import { overlapsWith, sharedHostPaths } from './sharing';
import { survivalOf } from './survival';
import { Tally, TALLY_LIMITS } from './tally';
import { describeTmpfsSize } from './tmpfs';
import { mountTree, pathInSource, servingMount, tidyContainerPath } from './tree';

const mount = (type, source, destination = '/data', more = {}) => ({
  type,
  source,
  destination,
  subpath: null,
  declared: true,
  ...more,
});
const container = (name, mounts, more = {}) => ({
  id: name,
  name,
  createdAt: name,
  mounts,
  endpoints: [],
  volumesFrom: [],
  project: 'p',
  ...more,
});
const volume = (name, more = {}) => ({ name, anonymous: false, driver: 'local', options: {}, project: 'p', ...more });

test('mounts nest by path, whatever their order', () => {
  const mounts = ['/a-b', '/a/b/c', '/a', '/a/d', '/a/b'].map((path) => mount('tmpfs', '', path));
  expect(mountTree(mounts).map((layer) => [layer.mount.destination, layer.lower?.destination, layer.depth])).toEqual([
    ['/a', undefined, 0],
    ['/a/b', '/a', 1],
    ['/a/b/c', '/a/b', 2],
    ['/a/d', '/a', 1],
    ['/a-b', undefined, 0],
  ]);
  const serving = (path) => servingMount(mounts, tidyContainerPath(path))?.destination;
  expect(['/a/b/x', 'a/bc', '/a/b/../d/', '/ab'].map(serving)).toEqual(['/a/b', '/a', '/a/d', undefined]);
  expect(pathInSource(mount('volume', 'v', '/a', { subpath: 'sub' }), '/a/b')).toBe('/sub/b');
});

test('host paths are shared when equal or nested, also behind a volume, but not for a common prefix', () => {
  const rows = mountRows({
    containers: [
      container('a', [mount('bind', '/srv/app/'), mount('bind', '/own', '/x'), mount('bind', '/own/too', '/y')]),
      container('b', [mount('bind', '/srv/app-old')]),
      container('c', [mount('volume', 'backed')]),
      container('d', [mount('bind', '/srv/app')]),
    ],
    volumes: [volume('backed', { options: { o: 'bind', device: '/srv/app/logs' } })],
  });
  expect(sharedHostPaths(rows).map((group) => group.map(({ path }) => path))).toEqual([['/srv/app', '/srv/app/logs']]);
  const overlaps = overlapsWith(rows, '/srv/app/logs').map(({ row, relation }) => `${row.container.name} ${relation}`);
  expect(overlaps).toEqual(['a around', 'c same', 'd around']);
});

test('an heir shows the subpath of the mount that it took, and a giver that is gone', () => {
  const taken = mount('volume', 'v', '/data', { declared: false });
  const containers = [
    container('a', [mount('volume', 'v', '/data', { subpath: 'part' })]),
    container('b', [taken], { volumesFrom: ['a:ro'] }),
    container('c', [taken], { volumesFrom: ['b'] }),
    container('d', [taken], { volumesFrom: ['gone'] }),
  ];
  const rows = mountRows({ containers, volumes: [volume('v')] });
  expect(rows.map((row) => `${row.inheritedFrom} ${row.mount.subpath}`)).toEqual([
    'null part',
    'a part',
    'b part',
    'gone null',
  ]);
  expect(groupMounts(rows, 'source').map(({ startsGroup }) => startsGroup)).toEqual([true, true, false, false]);
});

test.each([
  ['a named volume', {}, {}, 'kept kept lost'],
  ['another project’s volume', { project: 'q' }, {}, 'kept kept depends'],
  ['a volume outside Compose', {}, { project: null }, 'kept kept n/a'],
  ['an anonymous volume', { anonymous: true }, {}, 'kept orphaned lost'],
  ['an anonymous volume under --rm', { anonymous: true }, { autoRemove: true }, 'kept lost lost'],
  ['a volume on NFS', { options: { type: 'nfs', device: ':/export' } }, {}, 'kept kept kept'],
  ['a volume in memory', { options: { type: 'tmpfs', device: 'tmpfs' } }, {}, 'lost lost lost'],
  ['a plugin’s volume', { driver: 'plugin' }, {}, 'kept kept depends'],
])('%s', (_, ofVolume, ofContainer, fates) => {
  const host = { containers: [container('a', [mount('volume', 'v')], ofContainer)], volumes: [volume('v', ofVolume)] };
  const { restart, remove, composeDown } = survivalOf(host, mountRows(host)[0]);
  expect(`${restart.fate} ${remove.fate} ${composeDown.fate}`).toBe(fates);
});

test('any text comes through YAML, and through Compose’s variables, as itself', () => {
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.constantFrom('no', '1e3', '0x1f', '${A}', '~'));
  const survives = fc.property(texts, (text) => {
    expect(parse(`key: ${composeString(text)}`, { version: '1.1' }).key).toBe(text.split('$').join('$$'));
  });
  fc.assert(survives, { seed: 5, numRuns: 500 });
});

test('tmpfs sizes', () => {
  const sizes = ['size=16m', 'mode=1777,size=1536', 'size=10%', 'size=0', ''];
  expect(sizes.map((tmpfsOptions) => describeTmpfsSize({ tmpfsOptions }))).toEqual([
    '16 MiB',
    '1.5 KiB',
    '10% of RAM',
    'no limit',
    '50% of RAM',
  ]);
});

test('a tally names only the largest files, and says when it is full', () => {
  const tally = new Tally();
  for (let size = 1; tally.hasRoom(); size++) tally.add({ path: '/f', size: size % 1000 });
  const { files, largest, truncated } = tally.result();
  expect([files, truncated]).toEqual([TALLY_LIMITS.files, true]);
  expect(largest.map(({ size }) => size)).toEqual(Array(TALLY_LIMITS.namedFiles).fill(999));
});
