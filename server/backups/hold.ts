import { setTimeout as delay } from 'node:timers/promises';
import { codeOf } from '@/lib/api/errors';
import type { Host } from '../host/host';
import type { JobContext } from '../jobs/context';
import { withJournal, withVolume } from '../jobs/guard';
import { lockVolume } from '../jobs/lock';
import { stopWriters } from '../jobs/stop';

const PURPOSE = 'a backup';
const RETRY_MS = 500;

/** Gives the function that unlocks, or nothing if someone else has the lock. No volume's name starts with a slash. */
export const tryLock = (host: Host, name: `/${string}`, waitMs = 0): Promise<(() => void) | undefined> =>
  lockVolume(host, name, PURPOSE, { waitMs }).catch((error: unknown) => {
    if (codeOf(error) !== 'volume_busy') throw error;
    return undefined;
  });

/** A host's backups take turns. Otherwise one could start a container again while another relies on its being stopped. */
export async function inTurn<Result>(host: Host, job: JobContext, work: () => Promise<Result>): Promise<Result> {
  let unlock = await tryLock(host, '/backups');
  if (!unlock) job.step('Waiting for another backup to end');
  while (!unlock) {
    await delay(RETRY_MS * (0.5 + Math.random()), undefined, { signal: job.signal });
    unlock = await tryLock(host, '/backups');
  }
  return work().finally(unlock);
}

/** Keeps Stowage's own writers off a volume. */
export const whileHeld = <Result>(host: Host, volume: string, work: () => Promise<Result>): Promise<Result> =>
  withVolume(host, volume, PURPOSE, true, work);

/** Stops the writers of all the volumes once, so that their archives show one moment, and starts them again. */
export function whileStopped(host: Host, volumes: string[], job: JobContext, work: () => Promise<void>): Promise<void> {
  const stopAndWork = (): Promise<void> =>
    withJournal(host, job, async (journal) => {
      await stopWriters(host, volumes, journal, job);
      await work();
    });
  return volumes.reduceRight((inner, volume) => () => withVolume(host, volume, PURPOSE, false, inner), stopAndWork)();
}
