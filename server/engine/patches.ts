import { isDeepStrictEqual } from 'node:util';
import type { Changes, HostPatch } from '@/lib/host/live';
import type { HostSnapshot } from '@/lib/host/model';
import type { Engine } from './engine';
import type { Change } from './events';
import { readContainer, readEach, readNetwork, readVolume } from './read';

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
});

export const isEmptyPatch = ({ containers, volumes, networks }: HostPatch): boolean =>
  [containers, volumes, networks].every(({ changed, removed }) => changed.length + removed.length === 0);

/** Reads again only what the changes name. */
export async function readPatch(engine: Engine, snapshot: HostSnapshot, changes: Change[]): Promise<HostPatch> {
  const keysOf = (wanted: Change['kind']): Set<string> =>
    new Set(changes.filter(({ kind }) => kind === wanted).map(({ key }) => key));
  const stale = { containers: keysOf('containers'), volumes: keysOf('volumes'), networks: keysOf('networks') };
  const [containers, volumes, networks] = await Promise.all([
    readEach(stale.containers, (id) => readContainer(engine, id)),
    readEach(stale.volumes, (name) => readVolume(engine, name)),
    readEach(stale.networks, (id) => readNetwork(engine, id)),
  ]);
  const before = {
    containers: snapshot.containers.filter(({ id }) => stale.containers.has(id)),
    volumes: snapshot.volumes.filter(({ name }) => stale.volumes.has(name)),
    networks: snapshot.networks.filter(({ id }) => stale.networks.has(id)),
  };
  return patchBetween(before, { containers, volumes, networks });
}
