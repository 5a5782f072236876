import { expect, test } from 'vitest';
import { mayWrite, resolveAccount } from './permissions';

const passwd = 'root:x:0:0::/:\napp:x:100:101::/:\n';
const group = 'app:x:101:\nmedia:x:44:other,app\n';

test.each([
  ['app', [], { uid: 100, groups: [101, 44] }],
  ['100', [], { uid: 100, groups: [101, 44] }],
  ['app:media', [], { uid: 100, groups: [44] }],
  ['500', ['media', '7'], { uid: 500, groups: [0, 44, 7] }],
  ['', [], { uid: 0, groups: [0] }],
  ['ghost', [], undefined],
])('--user %j with %j', (user, extra, account) => expect(resolveAccount(user, extra, passwd, group)).toEqual(account));

test.each([
  [{ uid: 5, gid: 0, mode: 0o755 }, true],
  [{ uid: 5, gid: 0, mode: 0o577 }, false],
  [{ uid: 0, gid: 6, mode: 0o775 }, true],
  [{ uid: 0, gid: 0, mode: 0o775 }, false],
  [{ uid: 0, gid: 0, mode: 0o1777 }, true],
  [{ uid: 0, gid: 0, mode: 0o775, acl: [{ kind: 'user', id: 5, permissions: 7 }] }, true],
  [{ uid: 0, gid: 0, mode: 0o775, acl: [{ kind: 'group', id: 6, permissions: 5 }] }, false],
  [{ uid: 0, gid: 0, mode: 0o755, acl: [{ kind: 'user', id: 5, permissions: 7 }] }, false],
])('5:6 writing to %j: %s', (entry, expected) => expect(mayWrite({ uid: 5, groups: [6] }, entry)).toBe(expected));
