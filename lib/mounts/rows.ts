import type { Container, HostSnapshot, Mount, Volume } from '../host/model';
import { findContainer, volumesByName } from '../host/relations';
import { boundPath } from '../volumes/storage';
import { tidyHostPath } from './binds';

/** A mount, with what the rest of the host says about it. */
export interface MountRow {
  container: Container;
  mount: Mount;
  /** `named` or `anonymous` for a volume, and otherwise Docker's type. */
  kind: string;
  volume: Volume | undefined;
  /** The container that `--volumes-from` took it from. It may be gone. */
  inheritedFrom: string | null;
  /** The host path behind a bind, or behind a volume whose options make it one. */
  hostPath: string | null;
}

interface Origin {
  name: string;
  /** The mount as it was first declared. An heir's copy does not show its subpath. */
  declared?: Mount;
}

function originOf(host: HostSnapshot, heir: Container, mount: Mount, anonymous: boolean): Origin | undefined {
  if (mount.declared) return undefined;
  const givers = heir.volumesFrom.map((given) => {
    const name = given.split(':')[0] ?? '';
    const giver = findContainer(host, name);
    // A newer container of that name is a stranger. This also rules out circles.
    return { name, giver: giver && giver.createdAt < heir.createdAt ? giver : undefined };
  });
  // Of several that mount one path, the last one wins.
  for (const { giver } of givers.toReversed()) {
    const same = giver?.mounts.find(
      (other) => other.destination === mount.destination && other.source === mount.source,
    );
    if (giver && same) return { name: giver.name, declared: originOf(host, giver, same, anonymous)?.declared ?? same };
  }
  // An anonymous volume may just as well come from the image.
  return anonymous ? undefined : givers.findLast(({ giver }) => !giver);
}

function hostPathOf({ type, source, subpath }: Mount, volume: Volume | undefined): string | null {
  if (type === 'bind') return tidyHostPath(source);
  const device = volume && boundPath(volume);
  return device ? tidyHostPath(`${device}/${subpath ?? ''}`) : null;
}

export function containerMountRows(host: HostSnapshot, container: Container): MountRow[] {
  return container.mounts.map((own) => {
    const volume = own.type === 'volume' ? volumesByName(host).get(own.source) : undefined;
    const origin = originOf(host, container, own, volume?.anonymous ?? false);
    const mount = origin?.declared ? { ...origin.declared, readOnly: own.readOnly, declared: false } : own;
    const kind = own.type === 'volume' ? (volume?.anonymous ? 'anonymous' : 'named') : own.type;
    return { container, mount, kind, volume, inheritedFrom: origin?.name ?? null, hostPath: hostPathOf(mount, volume) };
  });
}

export const mountRows = (host: HostSnapshot): MountRow[] =>
  host.containers.flatMap((container) => containerMountRows(host, container));

export const mountKey = ({ container, mount }: MountRow): string => `${container.name}:${mount.destination}`;
