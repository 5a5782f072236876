import { compareTrees } from '@/lib/archive/compare';
import { describeDriver, type VolumeDefinition } from '@/lib/archive/record';
import { volumeUsers } from '@/lib/cleanup/plan';
import { dataOutlivesVolume } from '@/lib/volumes/storage';
import { fingerprintVolume } from '../archive/fingerprints';
import type { Host } from '../host/host';
import type { JobContext } from '../jobs/context';
import { withVolumeLock } from '../jobs/lock';
import { keepVolume, whileKept } from '../trash/keep';
import { findDefinition } from './definition';
import { dropVolume } from './remove';
import { watchForWrites } from './writes';

/** The verified copy stands in for a safety copy. Only driver options would be lost, so those go to the trash. */
export async function removeRenamed(host: Host, original: VolumeDefinition, job: JobContext): Promise<void> {
  if (!dataOutlivesVolume(original)) return dropVolume(host, original.name);
  await whileKept(await keepVolume(host, original, { cause: 'removed' }, job), () => dropVolume(host, original.name));
  job.note(`The copy is a plain local volume. The original data stays at ${describeDriver(original)}.`);
}

/** Any time may have passed since the copy was verified, so the old volume goes only if it is still the same. */
export function finishRename(host: Host, from: string, to: string, job: JobContext): Promise<string> {
  return withVolumeLock(host, from, 'a recovery', async () => {
    const original = await findDefinition(host, from);
    if (!original) return `${from} is now ${to}.`;
    const unused = volumeUsers(await host.freshSnapshot(), from).length === 0;
    const wasWritten = await watchForWrites(host, original, job.signal);
    const isSame = async (): Promise<boolean> =>
      compareTrees(await fingerprintVolume(host, from, job), await fingerprintVolume(host, to, job)).identical;
    if (!unused || !(await isSame()) || (await wasWritten()))
      return `${from} has been used since, or its removal was cut short, so both it and its verified copy ${to} were kept.`;
    await removeRenamed(host, original, job);
    return `${from} is now ${to}.`;
  });
}
