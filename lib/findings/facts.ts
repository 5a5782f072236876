import type { BackupHealth } from '../backups/model';
import type { FileSystemFacts } from '../mounts/model';
import type { Listener } from '../reach/model';

/** What rules know beyond the snapshot. Whatever is missing from a map is unknown, and is reported as such. */
export interface Facts {
  /** By container id. */
  settings: Map<string, Settings>;
  /** By container id. */
  layers: Map<string, Layer>;
  /** By `placeKey`. */
  places: Map<string, Place>;
  /** Bytes by volume name, for the volumes whose size decides something. */
  sizes: Map<string, number>;
  /** By container id, for the containers that file permissions apply to. */
  accounts: Map<string, Account>;
  /** By the id of the container that owns the network namespace. */
  listeners: Map<string, Listener[]>;
  backups: BackupHealth;
}

/** A host that a variable names. Nothing else of its value is kept. */
export interface Address {
  variable: string;
  host: string;
  port: number | null;
  /** False for a port that is only the usual one for that scheme or name. */
  portGiven: boolean;
}

export interface Settings {
  addresses: Address[];
  variableNames: string[];
  postgresFolder: string | null;
  extraGroups: string[];
  /** False where even root must respect permissions, as after `--cap-drop ALL`. */
  rootOverrides: boolean;
}

/** What a container has written outside its mounts. */
export interface Layer {
  bytes: number;
  databases: { name: string; folder: string }[];
  /** Measured only where there is much. */
  folders: { path: string; bytes: number }[];
}

export interface AclEntry {
  kind: 'user' | 'group';
  id: number;
  permissions: number;
}

export interface Ownership {
  uid: number;
  gid: number;
  mode: number;
  /** The named users and groups of a POSIX ACL. */
  acl?: AclEntry[];
}

export interface PresentPlace extends Ownership {
  type: 'folder' | 'file' | 'special';
  /** The first few names in a folder. */
  names: string[];
  subfolders: Ownership[];
  /** The databases' marker files that lie in it, or a little below. */
  markers: string[];
  fileSystem: FileSystemFacts & { id: number };
}

export type Place = PresentPlace | { type: 'missing' };

export interface Account {
  uid: number;
  groups: number[];
}
