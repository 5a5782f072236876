import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { container, hostOf, network, on } from '@/e2e/fixtures/network-model';
import { predict } from './predict';
import { parseTarget } from './target';

const networks = [
  network('bridge', 0),
  network('a', 1),
  network('b', 2),
  network('inner', 3, { internal: true }),
  network('lan', 4, { driver: 'macvlan' }),
  network('mesh', 5, { driver: 'overlay', scope: 'swarm' }),
];
const containers = [
  container('web', [on('a', '10.1.0.2'), on('b', '10.2.0.2'), on('lan', '10.4.0.2')]),
  container('db-a', [on('a', '10.1.0.3', { aliases: ['db'] })], { exposedPorts: ['5432/tcp'] }),
  container('db-b', [on('b', '10.2.0.3', { aliases: ['db'] })]),
  container('prefers-b', [on('a', '10.1.0.4'), on('b', '10.2.0.4', { gatewayPriority: 1 })]),
  container('pinned', [on('a', '10.1.0.5')], { extraHosts: [{ name: 'db', address: '10.1.9.9' }] }),
  container('own-dns', [on('a', '10.1.0.6')], { dnsServers: ['10.1.0.53'] }),
  container('vault', [on('inner', '10.3.0.2')]),
  container('printer', [on('lan', '10.4.0.3')]),
  container('asleep', [on('a', '10.1.0.7')], { state: 'paused' }),
  container('gone', [on('a', '', { ipv4: null })], { state: 'exited' }),
  container('monitor', [], { networkMode: { kind: 'host' } }),
];
const host = hostOf(networks, containers);

test.for([
  ['web', 'db', true, true, 'shared_network', ['10.1.0.3']],
  ['web', 'db.b', true, true, 'shared_network', ['10.2.0.3']],
  ['web', 'db.B', false, false, 'wrong_suffix', []],
  ['prefers-b', 'db', true, true, 'shared_network', ['10.2.0.3']],
  ['pinned', 'db', true, false, 'no_such_address', ['10.1.9.9']],
  ['db-a', '10.2.0.2', true, false, 'wrong_address', ['10.2.0.2']],
  ['own-dns', 'db-b', null, null, 'custom_dns', []],
  ['web', 'example.test', null, null, 'outside_name', []],
  ['web', 'typo', false, false, 'no_such_name', []],
  ['vault', 'example.test', false, false, 'internal_network', []],
  ['vault', '192.0.2.1', true, false, 'internal_network', ['192.0.2.1']],
  ['web', 'printer', true, null, 'foreign_driver', ['10.4.0.3']],
  ['web', 'asleep', true, false, 'target_paused', ['10.1.0.7']],
  ['web', 'gone', false, false, 'target_stopped', []],
  ['gone', 'web', null, false, 'source_stopped', []],
  ['web', 'monitor', false, false, 'target_on_host', []],
  ['monitor', 'web', false, false, 'source_on_host', []],
  ['web', 'host.docker.internal', false, false, 'no_host_name', []],
  ['web', 'x'.repeat(64), false, false, 'invalid_label', []],
] as const)('%s to %s', ([from, to, resolves, reachable, code, addresses]) => {
  expect(predict(host, from, to)).toMatchObject({ resolves, reachable, addresses, reason: { code } });
});

test('the answer depends on the engine where engines differ', () => {
  expect(predict(hostOf(networks, containers, { version: '20.10.24' }), 'vault', 'example.test')).toMatchObject({
    resolves: null,
    reachable: false,
  });
  expect(
    predict(hostOf(networks, containers, { operatingSystem: 'Docker Desktop' }), 'web', 'host.docker.internal'),
  ).toMatchObject({ resolves: true, reachable: null });
});

test('localhost is the container itself, and the fix names who has that port', () => {
  expect(predict(host, 'web', 'localhost', 5432)).toMatchObject({
    verdict: 'doubtful',
    reason: { fix: 'If you mean db-a, use db-a:5432.' },
  });
});

test('a task on another node resolves, and its route is unknown', () => {
  const task = {
    id: 't',
    name: 'api.1.t',
    state: 'running',
    node: 'far',
    containerId: 'f'.repeat(64),
    addresses: [{ network: 'mesh', address: '10.5.0.4' }],
  };
  const service = {
    id: 's',
    name: 'api',
    stack: null,
    networks: [{ network: 'mesh', virtualIp: '10.5.0.3', aliases: [] }],
    tasks: [task],
    mounts: [],
    constraints: [],
    ports: [],
  };
  const swarm = { ...hostOf(networks, [container('near', [on('mesh', '10.5.0.2')])]), services: [service] };
  expect(predict(swarm, 'near', 'api')).toMatchObject({
    addresses: ['10.5.0.3'],
    reachable: null,
    reason: { code: 'other_node' },
  });
  expect(predict(swarm, 'near', 'tasks.api').addresses).toEqual(['10.5.0.4']);
});

test('a fix quotes odd names, and keeps the networks and aliases that a service has', () => {
  const odd = "it's $HOME: 1";
  const own = network('app_default', 1, { project: 'app', labels: { 'com.docker.compose.network': 'default' } });
  const source = container('app-no-1', [on('app_default', '10.1.0.2', { aliases: ['no', 'true'] })], {
    project: 'app',
    service: 'no',
  });
  const { fix } = predict(hostOf([own, network(odd, 2)], [source, container('db', [on(odd, '10.2.0.2')])]), 'no', 'db');
  expect(fix?.command).toBe(`docker network connect 'it'\\''s $HOME: 1' app-no-1`);
  expect(parse(fix!.compose!, { version: '1.1' })).toEqual({
    services: { no: { networks: { default: { aliases: ['true'] }, 'it-s-HOME-1': {} } } },
    networks: { 'it-s-HOME-1': { name: "it's $$HOME: 1", external: true } },
  });
});

test.for([
  ['db:5432', { to: 'db', port: 5432 }],
  ['fd00:0::1', { to: 'fd00::1', port: null }],
  ['[fd00::1]:80', { to: 'fd00::1', port: 80 }],
  ['db:0', { problem: expect.stringContaining('65535') }],
  ['', { problem: expect.stringContaining('name') }],
] as const)('reads the target %j', ([text, expected]) => {
  expect(parseTarget(text)).toEqual(expected);
});

test('any target is either refused or answered', () => {
  const text = fc.oneof(fc.string(), fc.ipV4(), fc.ipV6(), fc.stringMatching(/^[abd.:[\]0-9-]{0,12}$/));
  const answers = (from: string, typed: string) => {
    const target = parseTarget(typed);
    if ('to' in target) expect(predict(host, from, target.to, target.port).steps).toHaveLength(3);
  };
  fc.assert(fc.property(fc.constantFrom(...containers.map(({ name }) => name)), text, answers), {
    seed: 3,
    numRuns: 2000,
  });
});
