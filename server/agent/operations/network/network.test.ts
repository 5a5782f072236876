import { expect, test } from 'vitest';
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
