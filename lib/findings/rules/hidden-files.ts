import { displayPath } from '../../files/path';
import { formatList } from '../../format';
import { allMounts, describeSource, mountBelow, placeAt, spotOf } from '../places';
import { aboutMount, rule } from '../rule';

const NAMED = 3;

export const hiddenFiles = rule({
  id: 'hidden-files',
  title: "Mount hides another mount's files",
  needs: ['places'],
  *check(host, { places }) {
    for (const { container, mount } of allMounts(host)) {
      const lower = mountBelow(container, mount);
      // Hiding the host's node_modules is what such a mount is for.
      if (!lower || mount.destination.endsWith('/node_modules')) continue;
      const names = placeAt(places, spotOf(host, lower, mount.destination))?.names.filter(
        (name) => !name.startsWith('.'),
      );
      if (!names?.length) continue;
      const shown = [
        ...names.slice(0, NAMED).map((name) => `\`${displayPath(name)}\``),
        ...(names.length > NAMED ? ['more'] : []),
      ];
      yield {
        severity: 'info',
        about: aboutMount(container, mount),
        key: [container.name, mount.destination],
        message: `In ${container.name}, the mount at \`${mount.destination}\` hides ${formatList(shown)} of ${describeSource(lower)}, which is mounted below it.`,
        fix: 'If the container needs them, move them into the upper mount, or mount that elsewhere.',
      };
    }
  },
});
