import { pipeline } from 'node:stream/promises';
import { codeOf, StowageError } from '@/lib/api/errors';
import { inBlocks } from '../../tar/blocks';
import type { Member } from '../../tar/member';
import { unquoteTarText } from './messages';
import { LOSSLESS_FLAGS, runTar } from './run-tar';
import { encodeHeader, END_MARKER } from '../../tar/write-tar';

const MAX_WARNINGS = 20;
const PIPE_BYTES = 256 * 1024;
const FLAGS = [
  '--extract',
  '--file=-',
  '--same-owner',
  '--same-permissions',
  '--warning=no-timestamp',
  ...LOSSLESS_FLAGS,
];

// An ACL without entries, which removes the one that is there.
const NO_ACL = '\x02\0\0\0';
const ACL_NAMES = ['system.posix_acl_access', 'system.posix_acl_default'];

export const diskFull = (): StowageError =>
  new StowageError(
    507,
    'disk_full',
    "The archive holds more data than the volume's disk has room for.",
    'The old contents stay until the new ones are whole, so there must be room for both.',
  );

/** Unpacks an archive that we wrote ourselves into an open folder. Returns what the file system could not keep. */
export async function unpack(
  folder: number,
  archive: AsyncIterable<Buffer> | Iterable<Buffer>,
  signal?: AbortSignal,
): Promise<string[]> {
  const warnings: string[] = [];
  const failed = new AbortController();
  const onMessage = (line: string): void => {
    const text = unquoteTarText(line);
    if (/No space left|Disk quota exceeded|Wrote only \d+ of/.test(line)) failed.abort(diskFull());
    else if (!/extended attribute/.test(line))
      failed.abort(new StowageError(502, 'unpack_failed', `The archive could not be unpacked: ${text}.`));
    else if (warnings.length < MAX_WARNINGS) warnings.push(text.replace(/^\w*xattr\w*: /, ''));
  };
  async function* watched(): AsyncGenerator<Buffer> {
    try {
      yield* inBlocks(archive, PIPE_BYTES);
    } catch (error) {
      // Told first, since tar would only complain that its input ended.
      failed.abort(error);
      throw error;
    }
  }
  const status = await runTar({
    folder,
    flags: FLAGS,
    // Tar would carry on after an error, and keep a full disk full.
    signal: AbortSignal.any([failed.signal, ...(signal ? [signal] : [])]),
    onMessage,
    transfer: ({ stdin }) => pipeline(watched(), stdin),
  }).catch((error: unknown) => {
    if (!failed.signal.aborted && codeOf(error) !== 'EPIPE') throw error;
  });
  failed.signal.throwIfAborted();
  if (status !== 0) throw new StowageError(502, 'unpack_failed', 'The archive could not be unpacked: tar was killed.');
  return warnings;
}

export const relative = (member: Member): Member => ({
  ...member,
  path: `.${member.path}`,
  link: member.type === 'hardlink' ? `.${member.link}` : member.link,
});

/** Gives folders that exist their owners, modes, times and xattrs. */
export function applyFolders(folder: number, members: Member[]): Promise<string[]> {
  function* archive(): Generator<Buffer> {
    for (const member of members) yield encodeHeader(relative(member));
    yield END_MARKER;
  }
  return unpack(folder, archive());
}

/** For a folder that may have ACLs already, which everything made in it would inherit. */
export const withoutOtherAcls = (member: Member): Member => ({
  ...member,
  xattrs: [...new Map([...ACL_NAMES.map((name) => [name, NO_ACL] as const), ...member.xattrs])],
});
