import { posix } from 'node:path';
import type { Facts, Place } from '@/lib/findings/facts';
import type { Subject } from '@/lib/findings/model';
import { allMounts, mountBelow, placeKey, spotOf, spotOfVolume, type Spot } from '@/lib/findings/places';
import { aboutMount, aboutVolume } from '@/lib/findings/rule';
import type { HostSnapshot } from '@/lib/host/model';
import { isPlainVolume, volumesByName, volumeUses } from '@/lib/host/relations';
import { throughSharedHelper, withFiles } from '../../files/access';
import type { Look } from '../look';
import type { Item } from '../memory';
import { isOffLimits, survey, surveyBinds, type Surveyed } from './bind-survey';

const VOLUME_FRESH_MS = 5000;
const BIND_FRESH_MS = 30_000;

type PlaceItem = Item & Surveyed;

function placesOf(host: HostSnapshot): PlaceItem[] {
  const items = new Map<string, PlaceItem>();
  const add = (spot: Spot | undefined, about: Subject[], stamp: string | null, withAcl = false): void => {
    if (!spot || (spot.kind === 'bind' && isOffLimits(host, spot.source))) return;
    const key = placeKey(spot);
    const freshMs = spot.kind === 'bind' ? BIND_FRESH_MS : VOLUME_FRESH_MS;
    const item = items.get(key) ?? { ...spot, key, about: [], stamp: '', freshMs, withAcl };
    items.set(key, {
      ...item,
      about: [...item.about, ...about],
      stamp: `${item.stamp} ${stamp}`,
      withAcl: item.withAcl || withAcl,
    });
  };
  for (const volume of host.volumes) add(spotOfVolume(volume), [aboutVolume(volume)], volume.createdAt);
  for (const { container, mount } of allMounts(host)) {
    const lower = mountBelow(container, mount);
    add(
      spotOf(host, mount),
      aboutMount(container, mount),
      container.startedAt,
      !mount.readOnly && container.user !== '',
    );
    if (lower) add(spotOf(host, lower, mount.destination), aboutMount(container, lower), container.startedAt);
  }
  return [...items.values()];
}

/** All through the helper that sees every plain volume. */
async function surveyPlainVolumes({ host, snapshot }: Look, batch: PlaceItem[]): Promise<(Place | Error)[]> {
  // A volume that is in use cannot vanish meanwhile.
  const plain = snapshot.volumes.filter(isPlainVolume);
  const door = plain.find(({ name }) => volumeUses(snapshot, name).length > 0) ?? plain[0];
  const access = door && (await throughSharedHelper(host, door));
  if (!access) throw new Error('This engine does not let one helper see all volumes.');
  const rootOf = (volume: string): string => posix.resolve(access.root, '../..', volume, '_data');
  const places = batch.map(({ source, path, withAcl }) => ({ root: rootOf(source), path, withAcl }));
  return survey(access.agent, places).finally(access.release);
}

export async function gatherPlaces(look: Look): Promise<Facts['places']> {
  const { host, snapshot, options } = look;
  const items = placesOf(snapshot);
  const volumes = items.filter(({ kind }) => kind === 'volume');
  const isPlain = ({ source }: Spot): boolean =>
    [volumesByName(snapshot).get(source)].some((volume) => volume && isPlainVolume(volume));
  const skip = options.thorough ? undefined : 'A volume with a driver or options would have to be mounted.';
  const answers = await Promise.all([
    look.ask({
      what: 'the contents of volumes',
      items: volumes.filter(isPlain),
      parallel: 1,
      batchSize: 250,
      load: (batch) => surveyPlainVolumes(look, batch),
    }),
    look.ask({
      what: 'the contents of other volumes',
      items: volumes.filter((item) => !isPlain(item)).map((item) => ({ ...item, skip })),
      parallel: 2,
      load: ([{ source, path, withAcl }]) =>
        withFiles(host, { volume: source }, ({ agent, root }) => survey(agent, [{ root, path, withAcl }])),
    }),
    look.ask({
      what: 'the sources of bind mounts',
      items: items.filter(({ kind }) => kind === 'bind'),
      parallel: 1,
      batchSize: 50,
      async load(batch) {
        const places = await surveyBinds(host, batch);
        return batch.map((item) => places.get(item) ?? new Error('The helper left it out.'));
      },
    }),
  ]);
  return new Map(answers.flatMap((each) => [...each]));
}
