import { formatBytes } from '../../format';
import { volumesByName } from '../../host/relations';
import { databaseAt, databaseMarkedIn, hasImageOf } from '../databases';
import { allMounts, holdsData, isScratch, MUCH_DATA_BYTES, placeAt, spotOf } from '../places';
import { aboutMount, rule } from '../rule';

export const dataOnAnonymousVolume = rule({
  id: 'data-on-anonymous-volume',
  title: 'Data on an anonymous volume',
  needs: ['settings', 'places', 'sizes'],
  *check(host, { settings, places, sizes }) {
    for (const { container, mount } of allMounts(host)) {
      if (mount.type !== 'volume' || mount.readOnly || !volumesByName(host).get(mount.source)?.anonymous) continue;
      const own = settings.get(container.id);
      const place = placeAt(places, spotOf(host, mount));
      const database = databaseMarkedIn(place) ?? databaseAt(container, mount, own)?.database;
      const bytes = sizes.get(mount.source) ?? 0;
      if (!database && (bytes < MUCH_DATA_BYTES || isScratch(mount.destination))) continue;
      // A database's image also serves as its client, and then the volume that the image declares stays empty.
      if (database && place && !holdsData(place) && hasImageOf(database, container, own)) continue;
      const loss = container.autoRemove
        ? 'The container was started with `--rm`, so stopping it deletes the volume.'
        : 'After `docker compose down` or `docker rm` a new container starts on an empty one, and a prune deletes this one.';
      yield {
        severity: database?.oftenCache ? 'info' : container.autoRemove ? 'critical' : 'warning',
        about: aboutMount(container, mount),
        key: [container.name, mount.destination],
        message: `${container.name} keeps ${database ? `${database.name} data` : formatBytes(bytes)} in \`${mount.destination}\`, on an anonymous volume. ${loss}`,
        fix: `Clone it to a named volume (\`stowage clone ${mount.source} NAME\`), and recreate the container with that at \`${mount.destination}\`.`,
      };
    }
  },
});
