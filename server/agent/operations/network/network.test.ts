import { isIP } from 'node:net';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeReply } from './dns-query';
import { addressesInHosts, parseResolvConf, queriesFor } from './resolver-files';
import { parseSockets } from './sockets';

test('reads listening sockets of both families, and no connected ones', () => {
  const table = `  sl  local_address rem_address   st
   0: 0100007F:18EB 00000000:0000 0A
   1: 0200010A:0050 0300010A:9C40 01
   2: 00000000000000000000000001000000:0050 00000000000000000000000000000000:0000 0A
   3: 0000000000000000FFFF00000100007F:0051 00000000000000000000000000000000:0000 0A`;
  expect(parseSockets(table, 'tcp').map(({ address, port }) => `${address} ${port}`)).toEqual([
    '127.0.0.1 6379',
    '::1 80',
    '127.0.0.1 81',
  ]);
});

test('finds a name in /etc/hosts in any case, but not in a comment', () => {
  expect(addressesInHosts('10.0.0.1\tweb DB\n10.0.0.2 x # db\n::1 db\n', 'db')).toEqual(['10.0.0.1', '::1']);
});

test('tries the search domains before or after the name, as ndots says', () => {
  expect(queriesFor('db', parseResolvConf('search a b\noptions edns0 ndots:0'))).toEqual(['db', 'db.a', 'db.b']);
  expect(queriesFor('db', parseResolvConf('search a'))).toEqual(['db.a', 'db']);
  expect(queriesFor('db.', parseResolvConf('search a'))).toEqual(['db']);
});

test('reads the addresses of a DNS reply, and survives any damage to it', () => {
  const question = '026462000001' + '0001';
  const records = ['c00c0005000100000001' + '0002c00c', 'c00c0001000100000001' + '00040a000002'];
  const reply = Buffer.from(['000181800001000200000000', question, ...records].join(''), 'hex');
  expect(decodeReply(reply)).toEqual({ outcome: 'dns', addresses: ['10.0.0.2'] });
  const damage = fc.property(fc.nat(reply.length), fc.nat(255), fc.nat(reply.length), (at, byte, end) => {
    const damaged = Buffer.from(reply).fill(byte, at, Math.min(at + 1, reply.length));
    expect(decodeReply(damaged.subarray(0, end)).addresses.every((address) => isIP(address))).toBe(true);
  });
  fc.assert(damage, { seed: 5, numRuns: 2000 });
});
