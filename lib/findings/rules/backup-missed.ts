import { describeSelection, selectedVolumes } from '../../backups/selection';
import { formatDateTime } from '../../time';
import { aboutVolume, rule } from '../rule';

export const backupMissed = rule({
  id: 'backup-missed',
  title: 'Backup missed',
  needs: ['backups'],
  *check(host, { backups }) {
    for (const schedule of backups.schedules) {
      if (!schedule.missedAt) continue;
      const names = selectedVolumes(host, schedule);
      yield {
        severity: 'warning',
        about: host.volumes.filter(({ name }) => names.includes(name)).map(aboutVolume),
        key: [schedule.id, schedule.missedAt],
        message: `The backup of ${describeSelection(schedule)} was due at ${formatDateTime(schedule.missedAt)}, and has not run since. Schedules run only while a dashboard does, and not in a read-only one.`,
        fix: 'Choose "Run now" on the Backups page. If the dashboard is not always on, run `stowage backup` from cron instead.',
      };
    }
  },
});
