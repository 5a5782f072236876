import { hierarchy, treemap } from 'd3-hierarchy';
import type { SpaceMeasure, SpaceNode } from './space';

export const TITLE_HEIGHT = 24;
const GAP = 2;
const SMALLEST_NESTING = { width: 90, height: 70 };

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Tile {
  box: Box;
  size: number;
  /** None for the tile that stands for a folder's smaller entries together. */
  node?: SpaceNode;
  count: number;
  /** Placed like this one, from the corner of the whole map. */
  inner: Tile[];
}

function fill(folder: SpaceNode, by: SpaceMeasure, area: Box): Tile[] {
  type Part = Pick<Tile, 'size' | 'node' | 'count'> & { children?: Part[] };
  const parts: Part[] = (folder.children ?? []).map((node) => ({ node, size: node[by], count: 1 }));
  if (folder.rest) parts.push({ size: folder.rest[by], count: folder.rest.count });
  const root = hierarchy<Part>({ size: 0, count: 0, children: parts.filter(({ size }) => size > 0) }).sum(
    ({ size }) => size,
  );
  const placed = treemap<Part>().size([area.width, area.height]).paddingInner(GAP).round(true)(root).children ?? [];
  return placed
    .map(({ data, x0, x1, y0, y1 }) => ({
      ...data,
      box: { left: area.left + x0, top: area.top + y0, width: x1 - x0, height: y1 - y0 },
      inner: [],
    }))
    .filter(({ box }) => box.width >= 1 && box.height >= 1);
}

/** A tile for each entry, with an area in proportion to its size. A folder with room shows its own entries too. */
export function layOutTiles(folder: SpaceNode, by: SpaceMeasure, width: number, height: number): Tile[] {
  return fill(folder, by, { left: 0, top: 0, width, height }).map((tile) => {
    const { node, box } = tile;
    if (!node || box.width < SMALLEST_NESTING.width || box.height < SMALLEST_NESTING.height) return tile;
    const margin = 2 * GAP;
    const inside = {
      left: box.left + margin,
      top: box.top + TITLE_HEIGHT,
      width: box.width - 2 * margin,
      height: box.height - TITLE_HEIGHT - margin,
    };
    return { ...tile, inner: fill(node, by, inside) };
  });
}
