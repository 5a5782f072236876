import { expect, test } from 'vitest';
import { container, hostOf, network, on } from '@/e2e/fixtures/network-model';
import { effectsOf } from './effects';
import { subnetProblem } from './rules';

const web = container('web', [on('b', '10.2.0.2')]);
const host = hostOf(
  [network('a', 1), network('b', 2)],
  [
    web,
    container('guest', [], { networkMode: { kind: 'container', target: web.id } }),
    container('test-db', [on('a', '10.1.0.3', { aliases: ['db'] })]),
    container('live-db', [on('b', '10.2.0.3', { aliases: ['db'] })]),
  ],
);

test('a connection also changes what its guests reach, and can change what a name means', () => {
  const { pairs, names } = effectsOf(host, web, { action: 'connect', container: 'web', network: 'a', aliases: [] });
  expect(pairs.map(({ from, to, after }) => `${from} ${to} ${after}`)).toEqual([
    'web test-db name',
    'test-db web name',
    'guest test-db name',
    'test-db guest address',
  ]);
  expect(names).toEqual(
    ['web', 'guest'].map((from) => ({ from, name: 'db', before: ['live-db'], after: ['test-db'] })),
  );
});

test.for([
  ['10.3.0.0/24', undefined],
  ['fd00:3::/64', undefined],
  ['10.0.0.0/8', /the subnet of a\./],
  ['10.2.7.0/24', /the subnet of b\./],
  ['10.3.0.0', /not a subnet/],
  ['10.3.0.0/33', /not a subnet/],
  ['10.3/16', /not a subnet/],
  ['10.3.0.0/31', /no room/],
  ['10.3.0.9/24', /The subnet is 10.3.0.0\/24/],
  ['127.0.0.0/24', /loopback/],
] as const)('the subnet %s', ([cidr, problem]) => {
  expect(subnetProblem(host, cidr)?.message).toEqual(problem && expect.stringMatching(problem));
});
