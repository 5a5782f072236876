import { volumeTitle } from '../../host/relations';
import { databaseMarkedIn } from '../databases';
import { holdsData, placeAt, spotOfVolume } from '../places';
import { isOrphan } from '../roles';
import { aboutVolume, rule } from '../rule';

export const orphanedVolume = rule({
  id: 'orphaned-volume',
  title: 'Orphaned volume',
  needs: ['places'],
  *check(host, { places }) {
    for (const volume of host.volumes.filter((each) => isOrphan(host, each))) {
      const place = placeAt(places, spotOfVolume(volume));
      const database = databaseMarkedIn(place);
      const contents =
        place && (database ? `holds ${database.name} data` : holdsData(place) ? 'holds files' : 'is empty');
      const atRisk = volume.anonymous && database !== undefined && !database.oftenCache;
      yield {
        severity: atRisk ? 'warning' : 'info',
        about: [aboutVolume(volume)],
        key: [volume.name],
        message: `No container, running or stopped, uses the ${volume.anonymous ? 'anonymous ' : ''}volume ${volumeTitle(host, volume)}${volume.project ? ` of the project ${volume.project}` : ''}.${contents ? ` It ${contents}.` : ''}`,
        fix: atRisk
          ? 'Any prune deletes it. If the data matters, clone it to a named volume first.'
          : `Look inside. If nothing there is needed, delete it, or let \`stowage prune${volume.anonymous ? '' : ' --all'}\` do so.`,
      };
    }
  },
});
