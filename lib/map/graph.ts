import { matchesText } from '../filter';
import { STACK_LABEL } from '../host/labels';
import type { Container, ContainerState, HostSnapshot, Network } from '../host/model';
import { networksOf, volumesOf } from '../host/neighbours';
import { namespaceOwner, volumeProject, volumeTitle } from '../host/relations';
import { blocksNeighbours } from '../reach/stack';

export interface MapNode {
  /** `kind:name` */
  id: string;
  kind: 'container' | 'network' | 'volume';
  name: string;
  title: string;
  detail: string;
  project: string | null;
  state?: ContainerState;
}

/** From a container to a network or a volume. */
export interface MapEdge {
  from: string;
  to: string;
  /** Through another container's namespace, or a read-only mount. */
  dashed: boolean;
}

export interface Graph {
  nodes: MapNode[];
  edges: MapEdge[];
}

export interface MapFilter {
  text: string;
  project: string;
  /** A node's id, or empty. */
  focus: string;
}

function containerDetail(host: HostSnapshot, container: Container): string {
  const { networkMode, state, ports, image } = container;
  if (state !== 'running') return state;
  if (networkMode.kind === 'container')
    return `inside ${namespaceOwner(host, container)?.name ?? 'a removed container'}`;
  if (networksOf(host, container).length === 0) return 'no network';
  const published = new Set(ports.map(({ hostPort, containerPort }) => `${hostPort} → ${containerPort}`));
  return [...published].join(', ') || image;
}

function networkDetail(network: Network): string {
  const traits = [network.internal && 'internal', blocksNeighbours(network) && 'isolated', !network.hasDns && 'no DNS'];
  return [network.subnets[0]?.cidr, ...traits].filter(Boolean).join(' · ');
}

const node = (kind: MapNode['kind'], name: string, facts: Omit<MapNode, 'id' | 'kind' | 'name'>): MapNode => ({
  id: `${kind}:${name}`,
  kind,
  name,
  ...facts,
});

function edgesOf(host: HostSnapshot, container: Container): MapEdge[] {
  const from = `container:${container.name}`;
  const writes = (volume: string): boolean =>
    container.mounts.some(({ source, readOnly }) => source === volume && !readOnly);
  return [
    ...networksOf(host, container).map((name) => ({
      from,
      to: `network:${name}`,
      dashed: container.networkMode.kind === 'container',
    })),
    ...volumesOf(container).map((name) => ({ from, to: `volume:${name}`, dashed: !writes(name) })),
  ];
}

/** Leaves out built-in networks and volumes that no container uses. */
export function relate(host: HostSnapshot, withVolumes: boolean): Graph {
  const edges = host.containers.flatMap((container) => edgesOf(host, container));
  const used = new Set(edges.map(({ to }) => to));
  const nodes = [
    ...host.containers.map((container) => {
      const { name, state, project, labels } = container;
      const group = project ?? labels[STACK_LABEL] ?? null;
      return node('container', name, { title: name, detail: containerDetail(host, container), project: group, state });
    }),
    ...host.networks
      .filter(({ name, builtIn }) => !builtIn || used.has(`network:${name}`))
      .map((network) =>
        node('network', network.name, {
          title: network.name,
          detail: networkDetail(network),
          project: network.project,
        }),
      ),
    ...host.volumes
      .filter(({ name }) => withVolumes && used.has(`volume:${name}`))
      .map((volume) => {
        const title = volumeTitle(host, volume).replace(/^.*? · /, '');
        const detail = volume.anonymous ? `anonymous · ${volume.name.slice(0, 12)}` : `${volume.driver} volume`;
        return node('volume', volume.name, { title, detail, project: volumeProject(host, volume) });
      }),
  ];
  return keep({ nodes, edges }, new Set(nodes.map(({ id }) => id)));
}

const keep = ({ nodes, edges }: Graph, ids: Set<string>): Graph => ({
  nodes: nodes.filter(({ id }) => ids.has(id)),
  edges: edges.filter(({ from, to }) => ids.has(from) && ids.has(to)),
});

const withNeighbours = ({ edges }: Graph, ids: Set<string>): Set<string> =>
  new Set([...ids, ...edges.flatMap(({ from, to }) => (ids.has(from) || ids.has(to) ? [from, to] : []))]);

/** What matches, with whatever it is joined to. A focused container also brings those that it shares something with. */
export function narrow(graph: Graph, { text, project, focus }: MapFilter): Graph {
  if (focus) {
    const near = withNeighbours(graph, new Set([focus]));
    return keep(graph, focus.startsWith('container:') ? withNeighbours(graph, near) : near);
  }
  const inProject = graph.nodes.filter((each) => !project || (each.kind === 'container' && each.project === project));
  const scoped = keep(graph, withNeighbours(graph, new Set(inProject.map(({ id }) => id))));
  const matching = scoped.nodes.filter(({ name, title, detail }) => matchesText(text, [name, title, detail]));
  return keep(scoped, withNeighbours(scoped, new Set(matching.map(({ id }) => id))));
}
