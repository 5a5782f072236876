export type EntryType = 'file' | 'directory' | 'symlink' | 'other';

export interface FileEntry {
  /** For display: bytes that are not UTF-8 show as U+FFFD. */
  name: string;
  /** Addresses the entry whatever its bytes; see `lib/files/path.ts`. */
  path: string;
  type: EntryType;
  size: number;
  /** Blocks in use: less than `size` for a sparse file. */
  diskBytes: number;
  /** How many names a file has, if it has more than one. */
  hardLinks?: number;
  /** Permission bits, with setuid, setgid and sticky. */
  mode: number;
  uid: number;
  gid: number;
  mtime: string;
  /** Where a symlink points. */
  target?: string;
  /** What an `other` entry is. */
  special?: 'fifo' | 'socket' | 'device';
}

export const SORT_KEYS = ['name', 'size', 'mtime'] as const;
export type SortKey = (typeof SORT_KEYS)[number];

/** `GET …/files`. Folders come first in every order. */
export interface FolderPage {
  entries: FileEntry[];
  next: string | null;
  /** Entries in the whole folder. */
  total: number;
}

/** `GET …/entry`: the entry itself, and for a symlink what it leads to or why it cannot be followed. */
export interface EntryDetails {
  entry: FileEntry;
  resolved: FileEntry | null;
  unresolvedBecause?: string;
}

/** `GET …/usage`: everything below a folder, with hard links counted once. */
export interface Usage {
  /** The sum of file sizes, as `docker system df` counts it. */
  bytes: number;
  /** Blocks in use, as `du` counts them. */
  diskBytes: number;
  files: number;
  folders: number;
  lastWrite: string | null;
  /** The first few sockets, which no archive can hold. */
  sockets: string[];
  socketCount: number;
}

/** `GET …/line`: where a line begins. Past the end of the file it is the last line. */
export interface LinePosition {
  line: number;
  offset: number;
}

/** A line of `GET …/follow`. */
export type FollowEvent =
  { type: 'text'; text: string } | { type: 'skipped'; bytes: number } | { type: 'truncated' | 'replaced' | 'missing' };

/** `PUT …/content`. `version` is the file's new ETag, without the quotes. */
export interface WrittenFile {
  entry: FileEntry;
  version: string;
}
