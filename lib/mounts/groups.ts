import { groupBy } from '../group';
import { mountKey, type MountRow } from './rows';
import { comparePaths } from './tree';

export type Grouping = 'container' | 'source';

export interface GroupedRow extends MountRow {
  startsGroup: boolean;
}

const KIND_ORDER = ['named', 'bind', 'anonymous', 'image', 'tmpfs'];

function groupKey(row: MountRow, by: Grouping): string {
  if (by === 'container') return row.container.name;
  const { kind, mount } = row;
  // No two tmpfs mounts are the same one.
  return `${KIND_ORDER.indexOf(kind)}/${mount.source || mountKey(row)}/${mount.subpath ?? ''}`;
}

export function groupMounts(rows: MountRow[], by: Grouping): GroupedRow[] {
  return [...groupBy(rows, (row) => groupKey(row, by))]
    .sort(([a], [b]) => comparePaths(a, b))
    .flatMap(([, group]) => group.map((row, place) => ({ ...row, startsGroup: place === 0 })));
}
