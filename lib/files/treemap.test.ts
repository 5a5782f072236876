import { expect, it } from 'vitest';
import type { SpaceNode } from './space';
import { layOutTiles } from './treemap';

const node = (path: string, bytes: number, more: Partial<SpaceNode> = {}): SpaceNode => ({
  path,
  type: 'file',
  bytes,
  diskBytes: 0,
  files: 1,
  folders: 0,
  ...more,
});

it('gives each entry, and the rest together, an area in proportion to its size', () => {
  const children = [node('/a', 600, { children: [node('/a/x', 600)] }), node('/b', 300), node('/empty', 0)];
  const folder = node('/', 1000, { children, rest: { count: 7, bytes: 100, diskBytes: 0 } });
  const tiles = layOutTiles(folder, 'bytes', 1000, 500);
  expect(
    tiles.map(({ node, count, box }) => [node?.path ?? count, Math.round((box.width * box.height) / 50_000)]),
  ).toEqual([
    ['/a', 6],
    ['/b', 3],
    [7, 1],
  ]);
  expect(tiles.map(({ inner }) => inner.length)).toEqual([1, 0, 0]);
  expect(layOutTiles(folder, 'diskBytes', 1000, 500)).toEqual([]);
});
