import { matchesLabel, matchesText } from '../filter';
import type { VolumeSize } from '../host/live';
import type { VolumeSizes } from '../host/live-state';
import type { HostSnapshot, Volume } from '../host/model';
import { volumeProject, volumeTitle, volumeUses, type VolumeUse } from '../host/relations';
import { sortBy, type Sort } from '../sort';

export interface VolumeRow {
  volume: Volume;
  title: string;
  project: string | null;
  uses: VolumeUse[];
  size: VolumeSize | undefined;
}

export interface VolumeFilter {
  text: string;
  label: string;
  project: string;
  unused: boolean;
  anonymous: boolean;
}

export const volumeRows = (host: HostSnapshot, sizes: VolumeSizes): VolumeRow[] =>
  host.volumes.map((volume) => ({
    volume,
    title: volumeTitle(host, volume),
    project: volumeProject(host, volume),
    uses: volumeUses(host, volume.name),
    size: sizes.get(volume.name),
  }));

export const filterVolumes = (rows: VolumeRow[], filter: VolumeFilter): VolumeRow[] =>
  rows.filter(
    ({ volume, project, uses }) =>
      (!filter.project || project === filter.project) &&
      (!filter.unused || uses.length === 0) &&
      (!filter.anonymous || volume.anonymous) &&
      matchesLabel(filter.label, volume.labels) &&
      matchesText(filter.text, [
        volume.name,
        project,
        volume.driver,
        ...uses.flatMap(({ container, mount }) => [container.name, mount.destination]),
      ]),
  );

export const VOLUME_SORT_KEYS = ['name', 'project', 'driver', 'size', 'created', 'users'] as const;
type VolumeSortKey = (typeof VOLUME_SORT_KEYS)[number];

const SORT_VALUES: Record<VolumeSortKey, (row: VolumeRow) => string | number | null> = {
  // A bare hash is no name, and hundreds of them would bury the volumes that have one.
  name: ({ title, volume, uses }) => (volume.anonymous && uses.length === 0 ? null : title),
  project: ({ project }) => project,
  driver: ({ volume }) => volume.driver,
  size: ({ size }) => size?.bytes ?? null,
  created: ({ volume }) => (volume.createdAt ? Date.parse(volume.createdAt) : null),
  users: ({ uses }) => uses.length,
};

export const sortVolumes = (rows: VolumeRow[], { key, order }: Sort<VolumeSortKey>): VolumeRow[] =>
  sortBy(rows, SORT_VALUES[key], order);

export interface TotalSize {
  bytes: number;
  measured: number;
  /** Volumes that `bytes` leaves out. */
  unknown: number;
}

export function totalSize(rows: VolumeRow[]): TotalSize {
  const known = rows.flatMap(({ size }) => size?.bytes ?? []);
  return {
    bytes: known.reduce((sum, bytes) => sum + bytes, 0),
    measured: known.length,
    unknown: rows.length - known.length,
  };
}
