import type { Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { StowageError } from '@/lib/api/errors';
import { displayPath, pathToBytes } from '@/lib/files/path';
import { LOSSLESS_FLAGS, runTar } from '../../tar/run-tar';
import { END_OF_ARCHIVE, padding, readPaxRecords, writeFileHeader, type PaxRecords } from './pax';
import type { Place } from './place';

/* Node has no calls for extended attributes, which also hold ACLs and capabilities, so GNU tar reads and sets them. */

const PREFIX = 'SCHILY.xattr.';
const ACL = `${PREFIX}system.posix_acl_access`;
// The kernel derives these from the contents.
const DERIVED = [`${PREFIX}security.ima`, `${PREFIX}security.evm`];

export const sameXattrs = (a: PaxRecords, b: PaxRecords): boolean =>
  a.size === b.size && [...a].every(([key, value]) => b.get(key) === value);

export const cannotKeep = (path: string, details: string[]): StowageError =>
  new StowageError(
    422,
    'attributes_not_kept',
    `${displayPath(path)} was left as it is, because its extended attributes could not be kept.`,
    undefined,
    details,
  );

export async function readXattrs({ parent, name, path }: Place, signal: AbortSignal): Promise<PaxRecords> {
  const messages: string[] = [];
  let records: PaxRecords | undefined;
  await runTar({
    folder: parent,
    flags: ['-cf', '-', '--format=posix', ...LOSSLESS_FLAGS, '--no-recursion', '--no-unquote', '--null', '-T', '-'],
    signal,
    onMessage: (line) => messages.push(line),
    async transfer({ stdin, stdout }) {
      stdin.on('error', () => undefined).end(pathToBytes(`./${name}\0`));
      let archive = Buffer.alloc(0);
      // Leaving early ends tar before it has read a large file.
      for await (const chunk of stdout as AsyncIterable<Buffer>) {
        archive = Buffer.concat([archive, chunk]);
        if ((records = readPaxRecords(archive))) break;
      }
    },
  });
  const complaints = messages.filter((line) => /xattr/.test(line) && !/not supported/.test(line));
  if (!records || complaints.length > 0) throw cannotKeep(path, messages);
  return new Map([...records].filter(([key]) => key.startsWith(PREFIX) && !DERIVED.includes(key)));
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
  xattrs: PaxRecords;
  /** What a new file in the folder gets unasked, such as its default ACL. */
  inherited: PaxRecords;
}

/** Returns tar's complaints. */
export async function copyWithXattrs(
  { contents, to, like, xattrs, inherited }: Copy,
  signal: AbortSignal,
): Promise<string[]> {
  const { size } = await contents.stat();
  const facts = Object.entries({ path: to.name, size, uid: like.uid, gid: like.gid });
  const records: PaxRecords = new Map([...facts.map(([key, value]) => [key, String(value)] as const), ...xattrs]);
  if (inherited.has(ACL) && !xattrs.has(ACL)) records.set(ACL, aclOfMode(like.mode));
  async function* archive(): AsyncGenerator<Buffer> {
    yield writeFileHeader(records, like.mode & 0o7777);
    yield* contents.createReadStream({ start: 0, autoClose: false });
    yield Buffer.concat([padding(size), END_OF_ARCHIVE]);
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
