import { matchesText } from '../filter';
import type { MountRow } from './rows';

export const MOUNT_KINDS = ['named', 'anonymous', 'bind', 'tmpfs', 'image', 'volumes-from', 'subpath'] as const;

export interface MountFilter {
  q?: string;
  project?: string;
  kind?: string;
}

const isOfKind = (row: MountRow, kind: string): boolean =>
  kind === 'volumes-from'
    ? row.inheritedFrom !== null
    : kind === 'subpath'
      ? row.mount.subpath !== null
      : row.kind === kind;

export const filterMounts = (rows: MountRow[], { q = '', project, kind }: MountFilter): MountRow[] =>
  rows.filter(
    (row) =>
      (!project || row.container.project === project) &&
      (!kind || isOfKind(row, kind)) &&
      matchesText(q, [row.container.name, row.mount.source, row.mount.subpath, row.mount.destination, row.hostPath]),
  );
