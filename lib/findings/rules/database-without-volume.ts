import { formatBytes } from '../../format';
import { docker } from '../../reach/fixes';
import { databaseNamed } from '../databases';
import { aboutContainer, rule } from '../rule';

export const databaseWithoutVolume = rule({
  id: 'database-without-volume',
  title: 'Database on no volume',
  needs: ['layers'],
  *check(host, { layers }) {
    for (const container of host.containers) {
      const layer = layers.get(container.id);
      for (const { name, folder } of layer?.databases ?? []) {
        yield {
          severity: databaseNamed(name)?.oftenCache ? 'info' : 'critical',
          about: [aboutContainer(container)],
          key: [container.name, folder],
          message: `${container.name} keeps ${name} data in \`${folder}\`, which is on no volume. Removing or recreating the container deletes all ${formatBytes(layer?.bytes ?? 0)} that it has written.`,
          fix: `${container.autoRemove ? 'Do not stop it, because that removes it. Dump the database or' : 'Stop it and'} copy the data out with \`${docker('cp', '-a', `${container.name}:${folder}`, `${container.name}-data`)}\`. Then recreate it with a named volume at \`${folder}\` that holds the copy.`,
        };
      }
    }
  },
});
