import type { EntryType, FileEntry } from './model';

export const SPACE_MEASURES = ['diskBytes', 'bytes'] as const;
export type SpaceMeasure = (typeof SPACE_MEASURES)[number];

export const MAX_SIZED_FOLDERS = 10_000;

/** An entry with everything below it. The fields mean what they do in `Usage`. */
export interface Totals {
  bytes: number;
  diskBytes: number;
  files: number;
  folders: number;
}

export interface SpaceNode extends Totals {
  path: string;
  type: EntryType;
  /** The largest entries of a folder, largest first, for two levels. */
  children?: SpaceNode[];
  /** The entries that `children` leaves out. */
  rest?: { count: number; bytes: number; diskBytes: number };
}

/** `GET …/space`. A file with several names counts under the first that was met. */
export interface SpaceReport {
  tree: SpaceNode;
  largest: FileEntry[];
  recent: FileEntry[];
  /** Names that were not counted, because their file had been. */
  repeatedLinks: number;
  /** The first few mount points that were left out. */
  otherFileSystems: string[];
}

/** A line of `GET …/folder-sizes`: one subfolder measured by itself, or null for another file system. */
export interface FolderSize {
  path: string;
  totals: Totals | null;
}

// Below this, the difference is a file system's way of packing small files.
const NOTABLE_HOLE_BYTES = 64 * 1024;

/** Whether holes, or a compressing file system, make the two sizes differ enough to show both. */
export const isSparse = (bytes: number, diskBytes: number): boolean =>
  bytes - diskBytes > Math.max(NOTABLE_HOLE_BYTES, bytes / 10);
