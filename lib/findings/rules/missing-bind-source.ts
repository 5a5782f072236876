import { isOnline } from '../../host/relations';
import { allMounts, hostPathOf, placeKey, spotOf } from '../places';
import { aboutMount, rule } from '../rule';

export const missingBindSource = rule({
  id: 'missing-bind-source',
  title: 'Bind source is missing',
  needs: ['places'],
  *check(host, { places }) {
    for (const { container, mount } of allMounts(host)) {
      const spot = spotOf(host, mount);
      if (spot?.kind !== 'bind' || places.get(placeKey(spot))?.type !== 'missing') continue;
      // `-v` creates its source at the first start, so there was never anything to lose.
      const severity = container.startedAt === null ? 'info' : 'warning';
      const meanwhile = isOnline(container) ? 'It still holds what was moved or deleted. ' : '';
      yield {
        severity,
        about: aboutMount(container, mount),
        key: [container.name, mount.destination],
        message: `${container.name} mounts \`${hostPathOf(host, mount)}\` at \`${mount.destination}\`, but that path does not exist on the host. ${meanwhile}Its next start fails, or gets an empty folder.`,
        fix: 'Put the path back before the next start, or recreate the container with the right one.',
      };
    }
  },
});
