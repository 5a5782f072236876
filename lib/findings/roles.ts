import { groupBy } from '../group';
import { VOLUME_LABEL } from '../host/labels';
import type { HostSnapshot, Volume } from '../host/model';
import { servicesMounting, volumeUses } from '../host/relations';

/** No container uses it, not even a stopped one, and no service would. */
export const isOrphan = (host: HostSnapshot, { name }: Volume): boolean =>
  volumeUses(host, name).length === 0 && servicesMounting(host, name).length === 0;

/** What the Compose file calls a volume. */
export const roleOf = ({ labels }: Volume): string | undefined => labels[VOLUME_LABEL];

/** Each Compose volume in use, with the orphans of the same role, as renaming a project or its folder leaves them. */
export function predecessors(host: HostSnapshot): { volume: Volume; orphans: Volume[] }[] {
  // Old versions of Compose, and restores by hand, leave only the name.
  const orphans = groupBy(
    host.volumes.filter((volume) => !volume.anonymous && isOrphan(host, volume)),
    (volume) => roleOf(volume) ?? volume.name.slice(volume.name.indexOf('_') + 1),
  );
  return host.volumes.flatMap((volume) => {
    const sameRole = isOrphan(host, volume) ? undefined : orphans.get(roleOf(volume) ?? '');
    return sameRole ? [{ volume, orphans: sameRole }] : [];
  });
}
