import type { ErrorBody } from '../api/errors';
import type { Container, HostSnapshot, Network, Service, Volume } from './model';

/** A volume's last measurement. `bytes` is null where it failed: unknown is not zero. */
export interface VolumeSize {
  bytes: number | null;
  files: number | null;
  lastWrite: string | null;
  measuredAt: string;
  error?: string;
}

export interface Changes<Item> {
  changed: Item[];
  /** Names of volumes; ids of everything else. */
  removed: string[];
}

export interface HostPatch {
  containers: Changes<Container>;
  volumes: Changes<Volume>;
  networks: Changes<Network>;
  services: Changes<Service>;
}

/** One line of `GET /api/events`. The first is `snapshot` or `disconnected`; each reconnect sends `snapshot` again. */
export type HostEvent =
  | { type: 'snapshot'; snapshot: HostSnapshot; sizes: Record<string, VolumeSize> }
  | { type: 'patch'; patch: HostPatch }
  /** Null forgets a size, as when its volume is removed. */
  | { type: 'sizes'; sizes: Record<string, VolumeSize | null> }
  /** What is being done to get the helper image; null once it is there. */
  | { type: 'helper-image'; progress: string | null }
  | { type: 'disconnected'; error: ErrorBody };

export const byName = (a: { name: string }, b: { name: string }): number =>
  a.name < b.name ? -1 : Number(a.name > b.name);

function applyChanges<Item extends { name: string }>(
  items: Item[],
  { changed, removed }: Changes<Item>,
  keyOf: (item: Item) => string,
): Item[] {
  if (changed.length === 0 && removed.length === 0) return items;
  const outdated = new Set([...removed, ...changed.map(keyOf)]);
  return [...items.filter((item) => !outdated.has(keyOf(item))), ...changed].sort(byName);
}

/** Whatever did not change keeps its identity, so memoised views stay put. */
export function applyPatch(host: HostSnapshot, patch: HostPatch): HostSnapshot {
  return {
    ...host,
    containers: applyChanges(host.containers, patch.containers, ({ id }) => id),
    volumes: applyChanges(host.volumes, patch.volumes, ({ name }) => name),
    networks: applyChanges(host.networks, patch.networks, ({ id }) => id),
    services: applyChanges(host.services, patch.services, ({ id }) => id),
  };
}
