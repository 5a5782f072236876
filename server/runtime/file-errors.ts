import { codeOf } from '@/lib/api/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
};

/** Why a file of this machine could not be used, in words. `special` overrides them by code. */
export const causeOf = (error: unknown, special?: Record<string, string>): string | undefined =>
  ({ ...CAUSES, ...special })[codeOf(error) ?? ''];
