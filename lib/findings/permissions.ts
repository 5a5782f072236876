import type { Account, Ownership } from './facts';

const WRITE = 0o2;
const ENTER = 0o1;

function permissionsOf({ uid, groups }: Account, { mode, acl = [], ...owner }: Ownership): number {
  if (uid === owner.uid) return mode >> 6;
  // With an ACL, the group's bits are the most that any entry grants.
  const mask = mode >> 3;
  const own = acl.find(({ kind, id }) => kind === 'user' && id === uid);
  if (own) return own.permissions & mask;
  if (groups.includes(owner.gid)) return mask;
  const granted = acl.filter(({ kind, id }) => kind === 'group' && groups.includes(id));
  return granted.length > 0 ? granted.reduce((all, { permissions }) => all | permissions, 0) & mask : mode;
}

export const mayEnter = (account: Account, folder: Ownership): boolean =>
  (permissionsOf(account, folder) & ENTER) !== 0;

export const mayWrite = (account: Account, entry: Ownership): boolean => (permissionsOf(account, entry) & WRITE) !== 0;

export const isRoot = (user: string): boolean => /^(root|0)?(:|$)/.test(user);

const rowsOf = (table: string): string[][] => table.split('\n').map((line) => line.trim().split(':'));
const toId = (text = ''): number | undefined => (/^\d+$/.test(text) ? Number(text) : undefined);

/** Whether only the container's own /etc/passwd and /etc/group can say who it runs as. */
export const needsAccountFiles = (user: string, extraGroups: string[]): boolean =>
  extraGroups.some((group) => toId(group) === undefined) || !(/^\d+:\d+$/.test(user) || /^(root|0)?$/.test(user));

/** As the engine reads `--user` and `--group-add`. Undefined for a name that the files lack. */
export function resolveAccount(user: string, extraGroups: string[], passwd = '', group = ''): Account | undefined {
  const [userPart = '', groupPart = ''] = user.split(':');
  const wanted = isRoot(user) ? '0' : userPart;
  const [name, , uidText = wanted, gidText = '0'] =
    rowsOf(passwd).find((row) => row[0] === wanted || row[2] === wanted) ?? [];
  const groupRows = rowsOf(group);
  const groupId = (text: string): number | undefined =>
    toId(text) ?? toId(groupRows.find((row) => row[0] === text)?.[2]);
  // Naming a group takes the user out of all others.
  const memberships = groupRows.filter((row) => !groupPart && name && row[3]?.split(',').includes(name));
  const groups = [groupPart || gidText, ...memberships.map((row) => row[2] ?? ''), ...extraGroups].flatMap(
    (text) => groupId(text) ?? [],
  );
  const uid = toId(uidText);
  return uid === undefined ? undefined : { uid, groups };
}
