import {
  type Container,
  type ContainerState,
  type Endpoint,
  type HostSnapshot,
  type Mount,
  type Network,
  type Service,
  type Volume,
} from './model';

export interface VolumeUse {
  container: Container;
  mount: Mount;
}

export interface Membership {
  container: Container;
  endpoint: Endpoint;
}

interface Relations {
  containersByName: Map<string, Container>;
  volumeUses: Map<string, VolumeUse[]>;
  memberships: Map<string, Membership[]>;
}

// Snapshots are immutable, so one index serves every question about one of them.
const indexes = new WeakMap<Container[], Relations>();

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function relations({ containers }: HostSnapshot): Relations {
  const known = indexes.get(containers);
  if (known) return known;
  const index: Relations = { containersByName: new Map(), volumeUses: new Map(), memberships: new Map() };
  for (const container of containers) {
    index.containersByName.set(container.name, container);
    for (const mount of container.mounts) {
      if (mount.type === 'volume') append(index.volumeUses, mount.source, { container, mount });
    }
    for (const endpoint of container.endpoints) append(index.memberships, endpoint.network, { container, endpoint });
  }
  indexes.set(containers, index);
  return index;
}

/** Has processes, or is about to: a paused container still holds its files and addresses. */
export const isActive = (state: ContainerState): boolean =>
  state === 'running' || state === 'paused' || state === 'restarting';

/** A paused container keeps its addresses and names; a restarting one has none between attempts. */
export const isOnline = ({ state }: Container): boolean => state === 'running' || state === 'paused';

export const findNetwork = (host: HostSnapshot, name: string): Network | undefined =>
  host.networks.find((network) => network.name === name);

/** Snapshots are immutable, so what is derived from one holds for as long as it lives. */
export function perSnapshot<Value>(derive: (host: HostSnapshot) => Value): (host: HostSnapshot) => Value {
  const known = new WeakMap<HostSnapshot, Value>();
  return (host) => {
    const value = known.get(host) ?? derive(host);
    known.set(host, value);
    return value;
  };
}

export const volumesByName = perSnapshot(({ volumes }) => new Map(volumes.map((volume) => [volume.name, volume])));

/** By name, or by an id of at least 12 characters. */
export function findContainer(host: HostSnapshot, nameOrId: string): Container | undefined {
  const named = relations(host).containersByName.get(nameOrId);
  if (named || nameOrId.length < 12) return named;
  return host.containers.find(({ id }) => id.startsWith(nameOrId));
}

/** Stopped containers count: they need the volume at their next start. */
export const volumeUses = (host: HostSnapshot, volume: string): VolumeUse[] =>
  relations(host).volumeUses.get(volume) ?? [];

/** Stopped containers count: they cannot start without the network. */
export const networkMembers = (host: HostSnapshot, network: string): Membership[] =>
  relations(host).memberships.get(network) ?? [];

/** The containers that may be changing the volume right now. */
export function volumeWriters(host: HostSnapshot, volume: string): Container[] {
  const writing = volumeUses(host, volume).filter(
    ({ container, mount }) => isActive(container.state) && !mount.readOnly,
  );
  return [...new Set(writing.map(({ container }) => container))];
}

/** The container whose networks this one uses: itself, unless it shares another's. Undefined if that one is gone. */
export function namespaceOwner(host: HostSnapshot, container: Container): Container | undefined {
  const visited = new Set<Container>();
  let owner: Container | undefined = container;
  while (owner?.networkMode.kind === 'container') {
    if (visited.has(owner)) return undefined;
    visited.add(owner);
    owner = findContainer(host, owner.networkMode.target);
  }
  return owner;
}

export const endpointAddresses = ({ ipv4, ipv6 }: Endpoint): string[] => [ipv4, ipv6].filter((ip) => ip !== null);

/** Lives in the engine's own directory, as opposed to on NFS, behind a bind or in a plugin. */
export const isPlainVolume = ({ driver, options }: Volume): boolean =>
  driver === 'local' && Object.keys(options).length === 0;

/** An anonymous volume has no project label, so it belongs to the project of whatever uses it. */
export const volumeProject = (host: HostSnapshot, volume: Volume): string | null =>
  volume.project ?? (volume.anonymous ? (volumeUses(host, volume.name)[0]?.container.project ?? null) : null);

/** What to call a volume: its name, or for an anonymous one where it is mounted. */
export function volumeTitle(host: HostSnapshot, volume: Volume): string {
  if (!volume.anonymous) return volume.name;
  const [use] = volumeUses(host, volume.name);
  return use ? `${use.container.name} · ${use.mount.destination}` : volume.name.slice(0, 12);
}

/** A service needs its volumes even while it has no task on this node. */
export const servicesMounting = (host: HostSnapshot, volume: string): Service[] =>
  host.services.filter(({ mounts }) => mounts.some(({ type, source }) => type === 'volume' && source === volume));
