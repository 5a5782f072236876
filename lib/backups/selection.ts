import { formatList, pluralize } from '../format';
import type { HostSnapshot } from '../host/model';
import { volumeUses } from '../host/relations';
import { livesInMemory } from '../volumes/storage';
import type { Selection } from './model';

/** The volumes that carry a project's label or that its containers mount, external and anonymous ones included. */
export const projectVolumes = (host: HostSnapshot, project: string): string[] =>
  host.volumes
    .filter((volume) => !livesInMemory(volume))
    .filter(
      (volume) =>
        volume.project === project ||
        volumeUses(host, volume.name).some(({ container }) => container.project === project),
    )
    .map(({ name }) => name);

export const selectedVolumes = (host: HostSnapshot, { volumes, project }: Selection): string[] =>
  [...new Set([...volumes, ...(project === undefined ? [] : projectVolumes(host, project))])].sort();

export const describeSelection = ({ volumes, project }: Selection): string =>
  formatList([
    ...(project === undefined ? [] : [`the project ${project}`]),
    ...(volumes.length > 3 ? [pluralize(volumes.length, 'volume')] : volumes),
  ]);
