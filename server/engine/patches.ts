import { isDeepStrictEqual } from 'node:util';
import type { Changes, HostPatch } from '@/lib/host/live';
import type { HostSnapshot, Volume } from '@/lib/host/model';
import type { Engine } from './engine';
import type { Change } from './events';
import { readContainer, readEach, readNetwork, readVolume, readVolumes } from './read';
import { readServices } from './swarm';

// The engine writes to its disk for each volume that is inspected, so after a burst the list is far quicker.
const MOST_INSPECTED_VOLUMES = 5;

type Objects = Omit<HostSnapshot, 'engine'>;

function difference<Item>(before: Item[], after: Item[], keyOf: (item: Item) => string): Changes<Item> {
  const unseen = new Map(before.map((item) => [keyOf(item), item]));
  const changed = after.filter((item) => !isDeepStrictEqual(unseen.get(keyOf(item)), item));
  for (const item of after) unseen.delete(keyOf(item));
  return { changed, removed: [...unseen.keys()] };
}

export const patchBetween = (before: Objects, after: Objects): HostPatch => ({
  containers: difference(before.containers, after.containers, ({ id }) => id),
  volumes: difference(before.volumes, after.volumes, ({ name }) => name),
  networks: difference(before.networks, after.networks, ({ id }) => id),
  services: difference(before.services, after.services, ({ id }) => id),
});

export const isEmptyPatch = ({ containers, volumes, networks, services }: HostPatch): boolean =>
  [containers, volumes, networks, services].every(({ changed, removed }) => changed.length + removed.length === 0);

async function readNamedVolumes(engine: Engine, names: Set<string>): Promise<Volume[]> {
  if (names.size <= MOST_INSPECTED_VOLUMES) return readEach(names, (name) => readVolume(engine, name));
  return (await readVolumes(engine)).filter(({ name }) => names.has(name));
}

/** Reads again only what the changes name. */
export async function readPatch(engine: Engine, snapshot: HostSnapshot, changes: Change[]): Promise<HostPatch> {
  const keysOf = (wanted: Change['kind']): Set<string> =>
    new Set(changes.filter(({ kind }) => kind === wanted).map(({ key }) => key));
  const stale = { containers: keysOf('containers'), volumes: keysOf('volumes'), networks: keysOf('networks') };
  const [containers, volumes, networks, services] = await Promise.all([
    readEach(stale.containers, (id) => readContainer(engine, id)),
    readNamedVolumes(engine, stale.volumes),
    readEach(stale.networks, (id) => readNetwork(engine, id)),
    keysOf('services').size > 0 ? readServices(engine) : snapshot.services,
  ]);
  const before = {
    containers: snapshot.containers.filter(({ id }) => stale.containers.has(id)),
    volumes: snapshot.volumes.filter(({ name }) => stale.volumes.has(name)),
    networks: snapshot.networks.filter(({ id }) => stale.networks.has(id)),
    services: snapshot.services,
  };
  return patchBetween(before, { containers, volumes, networks, services });
}
