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
