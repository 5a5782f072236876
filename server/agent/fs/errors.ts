import { codeOf, StowageError, toStowageError } from '@/lib/api/errors';
import { displayPath } from '@/lib/files/path';

const FAILURES: Record<string, [status: number, code: string, words: string]> = {
  ENOENT: [404, 'no_such_path', 'does not exist'],
  ENOTDIR: [400, 'not_a_folder', 'is not a folder'],
  EISDIR: [400, 'not_a_file', 'is a folder'],
  EEXIST: [409, 'exists', 'exists already'],
  ENAMETOOLONG: [400, 'name_too_long', 'has a name over 255 bytes'],
  EACCES: [403, 'permission_denied', 'is closed even to root, as on an NFS export that squashes root'],
  EPERM: [403, 'permission_denied', 'does not allow this, even to root'],
  ENOTEMPTY: [409, 'not_empty', 'is not empty'],
  EBUSY: [409, 'mount_point', 'is a mount point'],
  EXDEV: [409, 'other_file_system', 'cannot move to another file system'],
  EFBIG: [413, 'too_large', 'would be larger than the file system allows'],
  EROFS: [403, 'read_only_file_system', 'is on a read-only file system'],
  ENOSPC: [507, 'disk_full', 'cannot be written: the disk is full'],
  EDQUOT: [507, 'disk_full', 'cannot be written: the disk quota is used up'],
  EIO: [502, 'io_error', 'cannot be read or written: the disk reports an I/O error'],
  ESTALE: [502, 'io_error', 'is on a mount that has gone stale'],
};

/** A system error's own message names a path in the helper, which means nothing to the user. */
export function explainFailure(error: unknown, path?: string): StowageError {
  const failure = FAILURES[codeOf(error) ?? ''];
  if (!failure) return toStowageError(error);
  const [status, code, words] = failure;
  return new StowageError(status, code, `${path === undefined ? 'A file' : displayPath(path)} ${words}.`);
}

/** Busy volumes change while they are read; an entry that is gone or replaced is passed over. */
export function unlessVanished<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ELOOP', 'EINVAL'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}
