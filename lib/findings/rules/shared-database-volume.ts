import { formatList } from '../../format';
import { groupBy } from '../../group';
import type { Container } from '../../host/model';
import { isOnline } from '../../host/relations';
import { databaseAt, databaseMarkedIn, looksLike } from '../databases';
import { allMounts, describeSource, placeAt, placeKey, spotOf } from '../places';
import { aboutContainer, aboutMount, rule } from '../rule';

// Such tools mount the data where the database does, and often run from its image.
const isTool = ({ name, service, image }: Container): boolean =>
  /(^|[-_./])(\w*backups?|dump|exporter|pgbackrest|barman|wal-?g|restic|borg\w*|cron)([-_.:/]|$)/.test(
    `${service ?? name}/${image}`,
  );

export const sharedDatabaseVolume = rule({
  id: 'shared-database-volume',
  title: 'Two databases on one volume',
  needs: ['settings', 'places'],
  *check(host, { settings, places }) {
    const writers = allMounts(host).flatMap(({ container, mount }) => {
      if (mount.readOnly || !isOnline(container) || isTool(container)) return [];
      const own = settings.get(container.id);
      const byPath = databaseAt(container, mount, own);
      const database = byPath?.database ?? databaseMarkedIn(placeAt(places, spotOf(host, mount)));
      const spot = spotOf(host, mount, byPath?.folder);
      // `--volumes-from` passes the path on to containers that are no database.
      const isServer = database && ((byPath && mount.declared) || looksLike(database, container, own));
      return spot && isServer ? [{ container, mount, database, where: placeKey(spot) }] : [];
    });
    for (const [where, [first, ...rest]] of groupBy(writers, (writer) => writer.where)) {
      const others = [...new Set(rest.map(({ container }) => container))].filter((each) => each !== first.container);
      if (others.length === 0) continue;
      yield {
        severity: 'critical',
        about: [...aboutMount(first.container, first.mount), ...others.map(aboutContainer)],
        key: [where],
        message: `${formatList([first.container, ...others].map(({ name }) => name))} ${others.length === 1 ? 'both' : 'all'} run and write ${first.database.name} data to ${describeSource(first.mount)} at \`${first.mount.destination}\`. Two servers on one data folder corrupt it.`,
        fix: "Stop all but one now, and give each a volume of its own. To share data, use the database's replication.",
      };
    }
  },
});
