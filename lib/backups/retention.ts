import type { Backup } from './model';

const folderOf = ({ file }: Backup): string => file.replace(/[^/\\]*$/, '');

/** A schedule drops only its own backups, and a backup by hand none of a schedule's. */
export const inSameSeries = (a: Backup, b: Backup): boolean =>
  a.volume === b.volume && a.scheduleId === b.scheduleId && folderOf(a) === folderOf(b);

/** Which of one host's usable backups are too many, now that `latest` is verified. It stays, whatever the clock said. */
export function surplus<Old extends Backup>(latest: Backup, backups: Old[], keep: number): Old[] {
  const older = backups
    .filter((backup) => backup.id !== latest.id && inSameSeries(backup, latest))
    .sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  // After a `compose down -v`, backups of the fresh volume would otherwise push out the last of the data.
  return older.slice(keep - 1).filter(({ files }) => latest.files > 0 || files === 0);
}
