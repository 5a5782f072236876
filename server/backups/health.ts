import type { BackupHealth } from '@/lib/backups/model';
import type { Host } from '../host/host';
import { catalogOf } from './catalog';
import { listRuns } from './runs';
import { listSchedules } from './schedules';

/** Reads only STOWAGE_HOME, so `stowage doctor` sees a missed run while no dashboard is there. */
export async function backupHealth(host: Host): Promise<BackupHealth> {
  const engine = await host.engineKey();
  const failed = (await listRuns(engine)).filter(({ state, scheduleId }) => state === 'failed' && !scheduleId);
  const catalog = failed.length > 0 ? catalogOf(engine) : [];
  const failures = failed
    .sort((a, b) => a.startedAt.localeCompare(b.startedAt))
    .flatMap(({ volumes, failures, startedAt }) =>
      failures.flatMap(({ volume, message }) =>
        (volume === null ? volumes : [volume]).map((name) => ({ volume: name, message, at: startedAt })),
      ),
    )
    .filter(({ volume, at }) => !catalog.some(({ backup }) => backup.volume === volume && backup.createdAt >= at));
  return { schedules: (await listSchedules(host)).schedules, failures };
}
