import type { FileEntry } from '../files/model';

/** `GET …/file-system`: what `df` and `df -i` say of the place where a volume or bind lies. */
export interface FileSystemFacts {
  /** Such as `ext4`, `nfs4` or `tmpfs`. */
  type: string | null;
  /** Such as `/dev/sda1` or `server:/export`. */
  device: string | null;
  totalBytes: number;
  usedBytes: number;
  /** What a user other than root can still write. */
  freeBytes: number;
  /** Null where the file system has no fixed number of inodes, as on Btrfs. */
  totalInodes: number | null;
  freeInodes: number | null;
}

/** `GET /api/binds`: what is at a bind's host path. */
export interface BindFacts {
  source: string;
  /** Its `path` addresses it in the other bind routes: `/` for a folder, and `/NAME` for anything else. */
  entry: FileEntry;
}

export interface SizedFile {
  path: string;
  size: number;
}

/** Files, symlinks and the like. Folders do not count: a mount point is an empty one. */
export interface FileTally {
  files: number;
  bytes: number;
  /** The largest few. */
  largest: SizedFile[];
  /** A cap was reached, so there may be more. */
  truncated: boolean;
}

/** What a mount covers. Paths are the container's. */
export interface HiddenFiles {
  destination: string;
  /** The destination of the mount that holds them; null for the image. */
  below: string | null;
  /** Null where Stowage could not look; `unknownBecause` says why. */
  hidden: FileTally | null;
  unknownBecause?: string;
}

export interface WrittenFolder {
  path: string;
  files: number;
  bytes: number;
}

/** `GET /api/containers/NAME/written`: what is in a container's own layer, and goes with it. */
export interface WrittenFiles extends FileTally {
  /** The largest few. */
  folders: WrittenFolder[];
}
