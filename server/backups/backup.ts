import { StowageError, toStowageError } from '@/lib/api/errors';
import type { BackedUp, Backup, BackupPlan, Failure, Selection } from '@/lib/backups/model';
import { describeSelection, projectVolumes, selectedVolumes } from '@/lib/backups/selection';
import { formatBytes, pluralize } from '@/lib/format';
import type { HostSnapshot } from '@/lib/host/model';
import type { Host } from '../host/host';
import type { JobContext, Task } from '../jobs/context';
import { noSuchVolume } from '../volumes/errors';
import { openDirectory, withDraftFolder } from './directory';
import { acceptDraft, writeDraft, type Draft } from './draft';
import { dropSurplus } from './drop';
import { inTurn, whileHeld, whileStopped } from './hold';
import { recordRun } from './runs';

/** What a selection names that the host does not have. */
export function absentFrom(snapshot: HostSnapshot, { volumes, project }: Selection): StowageError[] {
  const absent = volumes.filter((name) => !snapshot.volumes.some((volume) => volume.name === name)).map(noSuchVolume);
  if (project === undefined || projectVolumes(snapshot, project).length > 0) return absent;
  return [...absent, new StowageError(404, 'no_such_project', `No volume belongs to a Compose project ${project}.`)];
}

function summarise(directory: string, { backups, failures, dropped }: Omit<BackedUp, 'summary'>): string {
  const [first] = backups;
  const what = first && backups.length === 1 ? first.volume : pluralize(backups.length, 'volume');
  const size = formatBytes(backups.reduce((sum, { bytes }) => sum + bytes, 0));
  return [
    first ? `Backed up and verified ${what} (${size}) in ${directory}.` : 'Nothing was backed up.',
    ...(dropped.length > 0 ? [`Dropped ${pluralize(dropped.length, 'old backup')}.`] : []),
    ...(failures.length > 0 ? [`${pluralize(failures.length, 'failure')}, so no old backup was dropped.`] : []),
  ].join(' ');
}

async function backUp(host: Host, plan: BackupPlan, scheduleId: string | null, job: JobContext): Promise<BackedUp> {
  const snapshot = await host.freshSnapshot();
  const volumes = selectedVolumes(snapshot, plan).filter((name) => snapshot.volumes.some((v) => v.name === name));
  const absent = absentFrom(snapshot, plan);
  if (absent[0] && volumes.length === 0) throw absent[0];
  const directory = await openDirectory(plan.directory, scheduleId === null);
  const engine = await host.engineKey();

  const drafts: Draft[] = [];
  const backups: Backup[] = [];
  const failures: Failure[] = [];
  // One volume's failure must not cost the others their backup.
  const fail = (volume: string | null, error: unknown): void => {
    if (job.signal.aborted) throw error;
    const { message, details = [] } = toStowageError(error).body;
    failures.push({ volume, message: [message, ...details].join(' ') });
    job.note(`Failed: ${volume === null ? '' : `${volume}: `}${failures.at(-1)?.message}`);
  };
  for (const error of absent) fail(null, error);

  async function writeAll(folder: string): Promise<void> {
    for (const volume of volumes) {
      const write = async (): Promise<unknown> => drafts.push(await writeDraft(host, volume, { ...plan, folder }, job));
      await (plan.stop ? write() : whileHeld(host, volume, write)).catch((error: unknown) => fail(volume, error));
    }
  }
  return inTurn(host, job, async () => {
    await withDraftFolder(directory, async (folder) => {
      const written = plan.stop ? whileStopped(host, volumes, job, () => writeAll(folder)) : writeAll(folder);
      // The archives are good even if a container would not start again.
      await written.catch((error: unknown) => (drafts.length > 0 ? fail(null, error) : Promise.reject(error)));
      // By now the containers run again, so reading back costs them no time.
      for (const draft of drafts) {
        await acceptDraft(draft, { directory, engine, scheduleId }, job).then(
          (backup) => backups.push(backup),
          (error: unknown) => fail(draft.volume, error),
        );
      }
    });
    const failed = failures.length > 0;
    const dropped = failed || plan.keep === undefined ? [] : await dropSurplus(engine, backups, plan.keep, job);
    const outcome = { backups, failures, dropped, failed };
    return { summary: summarise(directory, outcome), ...outcome };
  });
}

export const backupTask = (host: Host, plan: BackupPlan, scheduleId: string | null = null): Task<BackedUp> => ({
  kind: 'backup',
  title: `Back up ${describeSelection(plan)}`,
  volumes: plan.volumes,
  run: (job) => recordRun(host, plan, scheduleId, job, (watched) => backUp(host, plan, scheduleId, watched)),
});
