import { isWithin } from '../../files/path';
import { formatBytes } from '../../format';
import { isScratch, MUCH_DATA_BYTES } from '../places';
import { aboutContainer, rule } from '../rule';

export const dataWithoutVolume = rule({
  id: 'data-without-volume',
  title: 'Much data on no volume',
  needs: ['layers'],
  *check(host, { layers }) {
    for (const container of host.containers) {
      const { folders = [], databases = [] } = layers.get(container.id) ?? {};
      const kept = folders.filter(
        ({ path }) =>
          !isScratch(path) && !databases.some(({ folder }) => isWithin(path, folder) || isWithin(folder, path)),
      );
      const bytes = kept.reduce((sum, folder) => sum + folder.bytes, 0);
      if (!kept[0] || bytes < MUCH_DATA_BYTES) continue;
      yield {
        severity: 'warning',
        about: [aboutContainer(container)],
        key: [container.name],
        message: `${container.name} has written ${formatBytes(bytes)} on no volume, most of all in \`${kept[0].path}\`. Removing or recreating the container deletes it.`,
        fix: `If it matters, copy it out with \`docker cp\` and recreate the container with a named volume at \`${kept[0].path}\`.`,
      };
    }
  },
});
