import { isWithin } from '../files/path';
import type { MountRow } from './rows';
import { comparePaths } from './tree';

export interface HostPathUse {
  path: string;
  rows: MountRow[];
}

/** A host path, and the mounted paths inside it, that more than one container reaches. */
export type SharedHostPath = [outermost: HostPathUse, ...inside: HostPathUse[]];

export function sharedHostPaths(rows: MountRow[]): SharedHostPath[] {
  const uses = new Map<string, HostPathUse>();
  for (const row of rows) {
    if (row.hostPath === null) continue;
    const use = uses.get(row.hostPath) ?? { path: row.hostPath, rows: [] };
    use.rows.push(row);
    uses.set(use.path, use);
  }
  const groups: SharedHostPath[] = [];
  for (const use of [...uses.values()].sort((a, b) => comparePaths(a.path, b.path))) {
    const group = groups.at(-1);
    if (group && isWithin(use.path, group[0].path)) group.push(use);
    else groups.push([use]);
  }
  return groups.filter((group) => new Set(group.flatMap((use) => use.rows.map((row) => row.container.id))).size > 1);
}

export interface Overlap {
  row: MountRow;
  /** Where that mount's host path lies, seen from the one asked about. */
  relation: 'same' | 'inside' | 'around';
}

/** Every mount that reaches some of the files at a host path. */
export const overlapsWith = (rows: MountRow[], path: string): Overlap[] =>
  rows.flatMap((row): Overlap[] => {
    if (row.hostPath === null) return [];
    if (row.hostPath === path) return [{ row, relation: 'same' }];
    if (isWithin(row.hostPath, path)) return [{ row, relation: 'inside' }];
    return isWithin(path, row.hostPath) ? [{ row, relation: 'around' }] : [];
  });
