import { pathSegments } from '../files/path';
import type { HostSnapshot } from '../host/model';
import type { VolumeUse } from '../host/relations';

/** Drops doubled and trailing slashes. `..` stays, because only the host knows where it leads. */
export const tidyHostPath = (path: string): string =>
  path.startsWith('/') ? `/${pathSegments(path).join('/')}` : path;

/** The containers, stopped ones too, that mount exactly this host path. */
export function bindUses({ containers }: HostSnapshot, source: string): VolumeUse[] {
  const wanted = tidyHostPath(source);
  return containers.flatMap((container) =>
    container.mounts
      .filter((mount) => mount.type === 'bind' && tidyHostPath(mount.source) === wanted)
      .map((mount) => ({ container, mount })),
  );
}
