import type { Outcome } from '../jobs/model';

export const KEEP_DAYS = 7;

export type ItemKind = 'volume' | 'network';

export interface RemovedItem {
  kind: ItemKind;
  name: string;
  outcome: 'removed' | 'skipped' | 'failed';
  reason?: string;
  /** What brings it back. */
  trashId?: string;
}

export interface Removal extends Outcome {
  items: RemovedItem[];
}

export interface TrashItem {
  id: string;
  kind: ItemKind;
  name: string;
  cause: 'removed' | 'replaced' | 'merged';
  keptAt: string;
  expiresAt: string;
  /** What the copy takes in STOWAGE_HOME. */
  bytes: number;
  /** False where only the settings are kept: for a network, and for a volume whose data removal leaves in place. */
  hasContents: boolean;
  project: string | null;
}

export interface Trash {
  items: TrashItem[];
  bytes: number;
  folder: string;
  /** On the disk that holds the folder; null if unknown. */
  freeBytes: number | null;
}
