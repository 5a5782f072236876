import { formatList } from '../format';
import type { Graph, MapNode } from './graph';
import { layOutGroup, type Box, type GroupLayout } from './group-layout';

export interface PlacedGroup extends Box {
  project: string | null;
  content: GroupLayout;
}

export interface MapLayout {
  width: number;
  height: number;
  groups: PlacedGroup[];
}

export const GROUP_PADDING = { side: 20, top: 44 };
const GROUP_GAP = 28;
const ASPECT = 1.6;

export const groupTitle = (project: string | null): string => project ?? 'No project';

/** A network or volume that several projects use is drawn in each, so that no line crosses a group. */
function groupByProject({ nodes, edges }: Graph): Map<string | null, Graph> {
  const projectOf = new Map(nodes.map(({ id, project }) => [id, project]));
  const usedBy = new Map<string, Set<string | null>>();
  const groups = new Map<string | null, Graph>();
  const groupOf = (project: string | null): Graph => {
    const group = groups.get(project) ?? { nodes: [], edges: [] };
    groups.set(project, group);
    return group;
  };
  for (const edge of edges) {
    const project = projectOf.get(edge.from) ?? null;
    groupOf(project).edges.push(edge);
    usedBy.set(edge.to, (usedBy.get(edge.to) ?? new Set<string | null>()).add(project));
  }
  for (const node of nodes) {
    const projects = [...(usedBy.get(node.id) ?? [node.project])];
    for (const project of projects) {
      const others = projects.filter((each) => each !== project).map(groupTitle);
      const where = others.length > 2 ? `${others.length} other groups` : formatList(others);
      const copy: MapNode = others.length > 0 ? { ...node, detail: `also in ${where}` } : node;
      groupOf(project).nodes.push(copy);
    }
  }
  return groups;
}

/** Groups go in order of name into the shortest of some columns, so the same host always gives the same picture. */
export function layOut(graph: Graph): MapLayout {
  const groups = [...groupByProject(graph)]
    .sort(([a], [b]) => Number(a === null) - Number(b === null) || (a ?? '').localeCompare(b ?? '', 'en'))
    .map(([project, members]): PlacedGroup => {
      const content = layOutGroup(members);
      const { side, top } = GROUP_PADDING;
      return { project, content, x: 0, y: 0, width: content.width + 2 * side, height: content.height + top + side };
    });
  const total = (size: 'width' | 'height'): number => groups.reduce((sum, group) => sum + group[size] + GROUP_GAP, 0);
  const count = Math.round(Math.sqrt((ASPECT * total('height') * groups.length) / (total('width') || 1)));
  const columns = Array.from({ length: Math.max(1, count) }, () => ({ bottom: 0, members: [] as PlacedGroup[] }));
  for (const group of groups) {
    const shortest = columns.reduce((best, next) => (next.bottom < best.bottom ? next : best));
    group.y = shortest.bottom;
    shortest.bottom += group.height + GROUP_GAP;
    shortest.members.push(group);
  }
  let x = 0;
  for (const { members } of columns.filter((column) => column.members.length > 0)) {
    for (const group of members) group.x = x;
    x += Math.max(...members.map(({ width }) => width)) + GROUP_GAP;
  }
  const height = Math.max(GROUP_GAP, ...columns.map(({ bottom }) => bottom)) - GROUP_GAP;
  return { width: Math.max(0, x - GROUP_GAP), height, groups };
}
