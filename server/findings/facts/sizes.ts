import type { Facts } from '@/lib/findings/facts';
import { holdsData, isScratch, placeAt, spotOfVolume } from '@/lib/findings/places';
import { predecessors } from '@/lib/findings/roles';
import { aboutVolume } from '@/lib/findings/rule';
import { isPlainVolume, volumeUses } from '@/lib/host/relations';
import type { Look } from '../look';

const FRESH_MS = 15_000;

/** Measuring walks a whole volume, so only those are measured whose size decides a finding. */
export async function gatherSizes(look: Look): Promise<Facts['sizes']> {
  const { host, snapshot, options } = look;
  const places = await look.fact('places');
  const wanted = new Set([
    ...snapshot.volumes.filter(
      ({ name, anonymous }) =>
        anonymous && volumeUses(snapshot, name).some(({ mount }) => !isScratch(mount.destination)),
    ),
    ...predecessors(snapshot).flatMap(({ volume, orphans }) => [volume, ...orphans]),
  ]);
  const items = [...wanted].flatMap((volume) => {
    const place = placeAt(places, spotOfVolume(volume));
    if (!isPlainVolume(volume) || !place || !holdsData(place)) return [];
    return [{ key: volume.name, about: [aboutVolume(volume)], stamp: volume.createdAt ?? '', freshMs: FRESH_MS }];
  });
  return look.ask({
    what: 'the size of volumes',
    items,
    parallel: 3,
    async load([{ key }]) {
      const { bytes, error } = await (options.fresh ? host.sizes.measure(key) : host.sizes.current(key));
      return [bytes ?? new Error(error)];
    },
  });
}
