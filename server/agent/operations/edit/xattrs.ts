import type { Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { StowageError } from '@/lib/api/errors';
import { displayPath } from '@/lib/files/path';
import { BLANK_MEMBER, type Member } from '../../../tar/member';
import { encodeHeader, END_MARKER, padding } from '../../../tar/write-tar';
import { readXattrs, type Xattrs } from '../../tar/read-xattrs';
import { LOSSLESS_FLAGS, runTar } from '../../tar/run-tar';
import type { Place } from './place';

const ACL = 'system.posix_acl_access';
// The kernel derives these from the contents.
const DERIVED = ['security.ima', 'security.evm'];

export const sameXattrs = (a: Xattrs, b: Xattrs): boolean =>
  a.size === b.size && [...a].every(([key, value]) => b.get(key) === value);

export const cannotKeep = (path: string, details: string[]): StowageError =>
  new StowageError(
    422,
    'attributes_not_kept',
    `${displayPath(path)} was left as it is, because its extended attributes could not be kept.`,
    undefined,
    details,
  );

/** The attributes that a replacement must have too. */
export async function xattrsToKeep({ parent, name, path }: Place, signal: AbortSignal): Promise<Xattrs> {
  const found = await readXattrs(parent, name, signal);
  if ('complaints' in found) throw cannotKeep(path, found.complaints);
  return new Map([...found.xattrs].filter(([key]) => !DERIVED.includes(key)));
}

/** Setting an ACL that says no more than the mode removes the ACL. */
function aclOfMode(mode: number): string {
  const entry = (tag: number, shift: number): number[] => [tag, 0, (mode >> shift) & 7, 0, 255, 255, 255, 255];
  return String.fromCharCode(2, 0, 0, 0, ...entry(0x01, 6), ...entry(0x04, 3), ...entry(0x20, 0));
}

interface Copy {
  contents: FileHandle;
  to: Place;
  /** Gives the owner and mode. */
  like: Stats;
  xattrs: Xattrs;
  /** What a new file in the folder gets unasked, such as its default ACL. */
  inherited: Xattrs;
}

/** Returns tar's complaints. */
export async function copyWithXattrs(
  { contents, to, like, xattrs, inherited }: Copy,
  signal: AbortSignal,
): Promise<string[]> {
  const { size } = await contents.stat();
  const wanted = new Map(xattrs);
  if (inherited.has(ACL) && !xattrs.has(ACL)) wanted.set(ACL, aclOfMode(like.mode));
  const { uid, gid, mode } = like;
  const member: Member = { ...BLANK_MEMBER, path: to.name, size, uid, gid, mode: mode & 0o7777, xattrs: [...wanted] };
  async function* archive(): AsyncGenerator<Buffer> {
    yield encodeHeader(member);
    yield* contents.createReadStream({ start: 0, autoClose: false });
    yield Buffer.concat([padding(size), END_MARKER]);
  }
  const messages: string[] = [];
  const status = await runTar({
    folder: to.parent,
    flags: ['-xf', '-', ...LOSSLESS_FLAGS, '--same-owner', '--same-permissions', '--touch'],
    signal,
    onMessage: (line) => messages.push(line),
    async transfer({ stdin, stdout }) {
      stdout.resume();
      await pipeline(archive, stdin);
    },
  });
  if (status !== 0) throw cannotKeep(to.path, messages);
  return messages;
}
