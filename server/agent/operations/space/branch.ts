import type { Stats } from 'node:fs';
import type { SpaceMeasure, SpaceNode } from '@/lib/files/space';
import { kindOf } from '../../fs/entries';
import { startTotals } from '../../fs/tally';
import { Leaders } from './leaders';

export const toNode = (path: string, stats: Stats): SpaceNode => ({
  path,
  type: kindOf(stats).type,
  ...startTotals(stats),
});

/** A folder that is being walked: it keeps its largest entries, and the sum of all. */
export class Branch {
  private readonly largest: Leaders<SpaceNode>;
  private readonly all = { count: 0, bytes: 0, diskBytes: 0 };

  constructor(
    readonly node: SpaceNode,
    private readonly by: SpaceMeasure,
    private readonly shown: number,
  ) {
    this.largest = new Leaders(shown);
  }

  adopt(child: SpaceNode): void {
    this.all.count++;
    this.all.bytes += child.bytes;
    this.all.diskBytes += child.diskBytes;
    if (this.shown > 0) this.largest.offer(child[this.by], child);
  }

  finish(): SpaceNode {
    if (this.shown === 0) return this.node;
    const children = this.largest.list();
    const without = (measure: SpaceMeasure): number =>
      children.reduce((left, child) => left - child[measure], this.all[measure]);
    const count = this.all.count - children.length;
    const rest = count > 0 ? { count, bytes: without('bytes'), diskBytes: without('diskBytes') } : undefined;
    return { ...this.node, children, rest };
  }
}
