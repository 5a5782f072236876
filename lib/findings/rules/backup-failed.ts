import { describeSelection } from '../../backups/selection';
import { formatDateTime } from '../../time';
import { aboutVolume, rule } from '../rule';

export const backupFailed = rule({
  id: 'backup-failed',
  title: 'Backup failed',
  needs: ['backups'],
  *check(host, { backups }) {
    const present = (names: string[]): typeof host.volumes => host.volumes.filter(({ name }) => names.includes(name));
    for (const schedule of backups.schedules) {
      const { lastRun, paused, id } = schedule;
      if (paused || lastRun?.state !== 'failed') continue;
      const causes = lastRun.failures.map(({ volume, message }) => (volume ? `${volume}: ${message}` : message));
      yield {
        severity: 'warning',
        about: present(lastRun.failures.flatMap(({ volume }) => volume ?? lastRun.volumes)).map(aboutVolume),
        // Dismissing one failure must not hide the next.
        key: [id, lastRun.startedAt],
        message: `The scheduled backup of ${describeSelection(schedule)} failed at ${formatDateTime(lastRun.startedAt)}. ${causes.slice(0, 3).join(' ')}`,
        fix: 'Mend the cause, then choose "Run now" on the Backups page. No older backup was dropped.',
      };
    }
    for (const { volume, message, at } of new Map(backups.failures.map((each) => [each.volume, each])).values()) {
      const about = present([volume]).map(aboutVolume);
      if (about.length === 0) continue;
      yield {
        severity: 'warning',
        about,
        key: [volume, at],
        message: `The last backup of ${volume} failed at ${formatDateTime(at)}. ${message}`,
        fix: `Mend the cause, then back it up again: \`stowage backup ${volume}\`. No older backup was dropped.`,
      };
    }
  },
});
