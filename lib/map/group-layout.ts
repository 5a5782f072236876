import type { Graph, MapEdge, MapNode } from './graph';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedNode extends Box {
  node: MapNode;
}

export interface PlacedEdge {
  path: string;
  dashed: boolean;
  /** The ids of the nodes that it joins. */
  ends: string[];
}

export interface GroupLayout {
  width: number;
  height: number;
  nodes: PlacedNode[];
  edges: PlacedEdge[];
  /** Frames around containers that are joined to just the same things, and share one line to each. */
  bundles: Box[];
}

const NODE = { width: 196, height: 42 };
const GAP = 8;
const COLUMN_GAP = 88;
const BUNDLE_FROM = 6;

interface Row extends Box {
  members: MapNode[];
  edges: MapEdge[];
  columns: number;
}

const mean = (values: number[], fallback: number): number =>
  values.length > 0 ? values.reduce((a, b) => a + b) / values.length : fallback;

function rowsOf({ nodes, edges }: Graph): Row[] {
  const alike = new Map<string, { members: MapNode[]; edges: MapEdge[] }>();
  for (const node of nodes.filter(({ kind }) => kind === 'container')) {
    const own = edges.filter(({ from }) => from === node.id);
    const key = own.map(({ to, dashed }) => `${to} ${dashed}`).join('\n');
    alike.set(key, { members: [...(alike.get(key)?.members ?? []), node], edges: own });
  }
  return [...alike.values()].flatMap(({ members, edges: own }) => {
    if (members.length < BUNDLE_FROM)
      return members.map((member) => ({ x: 0, y: 0, ...NODE, members: [member], edges: own, columns: 1 }));
    const columns = Math.ceil(Math.sqrt(members.length / 4));
    const width = columns * (NODE.width + GAP) + GAP;
    return {
      x: 0,
      y: 0,
      width,
      height: Math.ceil(members.length / columns) * (NODE.height + GAP) + GAP,
      members,
      edges: own,
      columns,
    };
  });
}

/** Puts networks that share a container next to each other, and each container among its networks. */
function orderRows(rows: Row[]): Row[] {
  const networksOf = (row: Row): string[] => row.edges.map(({ to }) => to).filter((id) => id.startsWith('network:'));
  const rank = new Map<string, number>();
  const visit = (id: string): void => {
    if (rank.has(id)) return;
    rank.set(id, rank.size);
    rows
      .map(networksOf)
      .filter((ids) => ids.includes(id))
      .flat()
      .forEach(visit);
  };
  rows.flatMap(networksOf).sort().forEach(visit);
  const place = (row: Row): number =>
    mean(
      networksOf(row).map((id) => rank.get(id) ?? 0),
      rank.size,
    );
  const volumeOf = (row: Row): string => row.edges.find(({ to }) => to.startsWith('volume:'))?.to ?? '~';
  return rows.toSorted(
    (a, b) => place(a) - place(b) || Number(volumeOf(a) > volumeOf(b)) - Number(volumeOf(a) < volumeOf(b)),
  );
}

/** Each node level with the middle of its containers, as far as those above it leave room. */
function placeColumn(nodes: MapNode[], rows: Row[], x: number, bottom: number): PlacedNode[] {
  const wishes = nodes.map((node) => {
    const joined = rows.filter(({ edges }) => edges.some(({ to }) => to === node.id));
    return {
      node,
      y: mean(
        joined.map(({ y, height }) => y + (height - NODE.height) / 2),
        bottom,
      ),
    };
  });
  let free = 0;
  return wishes
    .sort((a, b) => a.y - b.y)
    .map(({ node, y: wish }) => {
      const y = Math.round(Math.max(wish, free));
      free = y + NODE.height + GAP;
      return { node, x, y, ...NODE };
    });
}

function curve(a: Box, b: Box): string {
  const [left, right] = a.x < b.x ? [a, b] : [b, a];
  const [y1, y2] = [left.y + left.height / 2, right.y + right.height / 2];
  const start = left.x + left.width;
  // Beside a wide bundle, the line runs level until it is clear of it.
  const bend = right.x - COLUMN_GAP;
  return `M${start} ${y1}H${bend}C${bend + COLUMN_GAP / 2} ${y1} ${bend + COLUMN_GAP / 2} ${y2} ${right.x} ${y2}`;
}

function placeMembers({ members, columns, x, y }: Row): PlacedNode[] {
  const inset = members.length > 1 ? GAP : 0;
  return members.map((node, index) => ({
    node,
    x: x + inset + (index % columns) * (NODE.width + GAP),
    y: y + inset + Math.floor(index / columns) * (NODE.height + GAP),
    ...NODE,
  }));
}

/** Three columns: networks, containers, volumes. */
export function layOutGroup(graph: Graph): GroupLayout {
  const ofKind = (wanted: MapNode['kind']): MapNode[] => graph.nodes.filter(({ kind }) => kind === wanted);
  const rows = orderRows(rowsOf(graph));
  const left = ofKind('network').length > 0 ? NODE.width + COLUMN_GAP : 0;
  let bottom = 0;
  for (const row of rows) {
    Object.assign(row, { x: left, y: bottom });
    bottom += row.height + GAP;
  }
  const right = left + Math.max(0, ...rows.map(({ width }) => width)) + COLUMN_GAP;
  const sides = [
    ...placeColumn(ofKind('network'), rows, 0, bottom),
    ...placeColumn(ofKind('volume'), rows, right, bottom),
  ];
  const sideById = new Map(sides.map((side) => [side.node.id, side]));
  const edges = rows.flatMap((row) =>
    row.edges.flatMap(({ to, dashed }) => {
      const side = sideById.get(to);
      return side ? { path: curve(row, side), dashed, ends: [to, ...row.members.map(({ id }) => id)] } : [];
    }),
  );
  const boxes = [...rows, ...sides];
  return {
    width: Math.max(...boxes.map(({ x, width }) => x + width)),
    height: Math.max(...boxes.map(({ y, height }) => y + height)),
    nodes: [...sides.filter(({ x }) => x === 0), ...rows.flatMap(placeMembers), ...sides.filter(({ x }) => x > 0)],
    edges,
    bundles: rows
      .filter(({ members }) => members.length > 1)
      .map(({ x, y, width, height }) => ({ x, y, width, height })),
  };
}
