import { octalMode } from '../../files/mode';
import { mayEnter, mayWrite } from '../permissions';
import { allMounts, describeSource, holdsData, placeAt, spotOf } from '../places';
import { aboutMount, rule } from '../rule';

const isForReading = (path: string): boolean =>
  /^\/(etc|run|usr\/share|docker-entrypoint[\w.-]*)(\/|$)|\/(\.?conf(ig)?s?(\.d)?|certs?|secrets?|ssl|provisioning|templates|static)(\/|$)/.test(
    path,
  );

export const unwritableMount = rule({
  id: 'unwritable-mount',
  title: 'Mount that its user cannot write to',
  needs: ['accounts', 'places'],
  *check(host, { accounts, places }) {
    for (const { container, mount } of allMounts(host)) {
      const account = accounts.get(container.id);
      const spot = spotOf(host, mount);
      const place = placeAt(places, spot);
      if (!account || !place || mount.readOnly || place.type === 'special') continue;
      // Docker Desktop's file sharing lets every user in, whatever it shows.
      if (spot?.kind === 'bind' && /Desktop|OrbStack/.test(host.engine.operatingSystem)) continue;
      const writes =
        place.type === 'file'
          ? mayWrite(account, place)
          : mayEnter(account, place) && [place, ...place.subfolders].some((folder) => mayWrite(account, folder));
      if (writes) continue;
      // Configuration is often mounted without `:ro`, and an image's own VOLUME often goes unused.
      const isHarmless =
        place.type === 'file' ||
        isForReading(mount.destination) ||
        (!mount.declared && container.volumesFrom.length === 0 && !holdsData(place));
      const owner = `${account.uid}:${account.groups[0] ?? 0}`;
      yield {
        severity: isHarmless ? 'info' : 'warning',
        about: aboutMount(container, mount),
        key: [container.name, mount.destination],
        message: `${container.name} runs as uid ${account.uid} and cannot write to \`${mount.destination}\`: ${describeSource(mount)} belongs to ${place.uid}:${place.gid}, with mode ${octalMode(place.mode)}.`,
        fix: `Change the owner to ${owner}, or run the container as a user or group that may write there. If it only reads, mount it with \`:ro\`.`,
      };
    }
  },
});
