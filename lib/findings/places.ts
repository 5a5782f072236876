import type { Container, HostSnapshot, Mount, Volume } from '../host/model';
import { perSnapshot, volumesByName, type VolumeUse } from '../host/relations';
import { tidyHostPath } from '../mounts/binds';
import { pathInSource, servingMount } from '../mounts/tree';
import { boundPath } from '../volumes/storage';
import type { Facts, PresentPlace } from './facts';

/** A path inside a volume or a host path. */
export interface Spot {
  kind: 'volume' | 'bind';
  source: string;
  path: string;
}

export const placeKey = ({ kind, source, path }: Spot): string => JSON.stringify([kind, source, path]);

export const allMounts = perSnapshot(({ containers }): VolumeUse[] =>
  containers.flatMap((container) => container.mounts.map((mount) => ({ container, mount }))),
);

export function spotOfVolume(volume: Volume): Spot {
  const device = boundPath(volume);
  return device?.startsWith('/')
    ? { kind: 'bind', source: tidyHostPath(device), path: '/' }
    : { kind: 'volume', source: volume.name, path: '/' };
}

/** What a mount shows at `inside`, a path in the container. Undefined for a tmpfs and the like. */
export function spotOf(host: HostSnapshot, mount: Mount, inside = mount.destination): Spot | undefined {
  const path = pathInSource(mount, inside);
  if (mount.type === 'bind') return { kind: 'bind', source: tidyHostPath(mount.source), path };
  const volume = mount.type === 'volume' ? volumesByName(host).get(mount.source) : undefined;
  return volume && { ...spotOfVolume(volume), path };
}

/** The host path that a mount lays open, if it is one. */
export function hostPathOf(host: HostSnapshot, mount: Mount): string | undefined {
  const spot = spotOf(host, mount);
  return spot?.kind === 'bind' ? tidyHostPath(spot.source + spot.path) : undefined;
}

export function placeAt(places: Facts['places'], spot: Spot | undefined): PresentPlace | undefined {
  const place = spot && places.get(placeKey(spot));
  return place?.type === 'missing' ? undefined : place;
}

export const holdsData = ({ names }: PresentPlace): boolean => names.some((name) => name !== 'lost+found');

/** The mount that this one lies on top of. */
export const mountBelow = (container: Container, upper: Mount): Mount | undefined =>
  servingMount(
    container.mounts.filter((mount) => mount !== upper),
    upper.destination,
  );

export const describeSource = ({ type, source }: Mount): string =>
  type === 'volume' ? `the volume ${/^[0-9a-f]{64}$/.test(source) ? source.slice(0, 12) : source}` : `\`${source}\``;

export const isEngineSocket = ({ engine }: HostSnapshot, path: string): boolean =>
  /(^|[/\\])((docker|podman|containerd)(\.raw|\.proxy)?\.sock|docker_engine)$/.test(path) ||
  engine.address === `unix://${path}`;

/** Where programs keep what they can make again. */
export const isScratch = (path: string): boolean =>
  /^\/(tmp|run|var\/(tmp|run|log|lib\/(apt|dpkg|dnf|rpm))|usr\/(bin|sbin|include|(local\/)?lib\w*)|lib\w*)(\/|$)/.test(
    path,
  ) ||
  /\/(\.?caches?|te?mp|node_modules|vendor|\.?venv|site-packages|target|build|dist|\.(npm|next|nuxt|m2|gradle|cargo|vscode-server))(\/|$)/.test(
    path,
  );

export const MUCH_DATA_BYTES = 100_000_000;
