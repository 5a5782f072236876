export type EntryType = 'file' | 'directory' | 'symlink' | 'other';

export interface FileEntry {
  /** For display: bytes that are not UTF-8 show as U+FFFD. */
  name: string;
  /** Addresses the entry whatever its bytes; see `lib/files/path.ts`. */
  path: string;
  type: EntryType;
  size: number;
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
