import { StowageError } from '@/lib/api/errors';

export const BLOCK = 512;

export const TYPE_FLAGS = {
  file: '0',
  hardlink: '1',
  symlink: '2',
  character: '3',
  block: '4',
  directory: '5',
  fifo: '6',
};
export type MemberType = keyof typeof TYPE_FLAGS;

export type Extent = [offset: number, length: number];

/** One entry of an archive, whatever dialect of tar it was written in. Names are spelled as in `lib/files/path`. */
export interface Member {
  path: string;
  type: MemberType;
  mode: number;
  uid: number;
  gid: number;
  /** Decimal seconds, as text, because a number cannot hold nanoseconds. */
  mtime: string;
  /** With holes counted. */
  size: number;
  link: string;
  device: [major: number, minor: number];
  /** Bytes as Latin-1 text. ACLs and capabilities are among them. */
  xattrs: [name: string, value: string][];
  /** Where a sparse file has data. */
  extents?: Extent[];
  /** It has an ACL only in the text form of `tar --acls`, which names users of another machine. */
  textAcl?: boolean;
}

/** An empty file of root's, to build other members from. */
export const BLANK_MEMBER: Member = {
  path: '/',
  type: 'file',
  mode: 0o600,
  uid: 0,
  gid: 0,
  mtime: '0',
  size: 0,
  link: '',
  device: [0, 0],
  xattrs: [],
};

export const storedSize = ({ extents, size }: Member): number =>
  extents ? extents.reduce((sum, [, length]) => sum + length, 0) : size;

export const paddingAfter = (length: number): number => (BLOCK - (length % BLOCK)) % BLOCK;

export const badArchive = (code: string, message: string, hint?: string): StowageError =>
  new StowageError(422, code, message, hint);

export const damaged = (how: string): StowageError =>
  badArchive('archive_damaged', `The archive is damaged: ${how}.`, 'Use another copy of it.');

export const cutShort = (where: string): StowageError =>
  badArchive('archive_cut_short', `The archive is cut short: ${where}.`, 'Copy or download it again.');

export const emptyArchive = (): StowageError =>
  badArchive('archive_empty', 'The archive is empty.', 'Whatever wrote it probably failed.');
