import { StowageError } from '@/lib/api/errors';
import { volumeUsers } from '@/lib/cleanup/plan';
import { dataOutlivesVolume } from '@/lib/volumes/storage';
import { helpersOn } from '../engine/containers';
import { removeHelper } from '../engine/helper-containers';
import type { FileAccess } from '../files/access';
import { provideHelperImage } from '../helper/image';
import { launchHelper } from '../helper/launch';
import { VOLUME_ROOT, volumeHelper } from '../helper/specs';
import type { Host } from '../host/host';
import { findDefinition } from '../lifecycle/definition';
import { dropVolume } from '../lifecycle/remove';
import { discardKept } from '../trash/store';
import type { JobContext } from './context';
import type { Journal, JournalEntry } from './journal';
import { isHomeUnwritable } from './records';
import { activeUsers, halt, startAgain } from './stop';

type Note = JobContext['note'];
type Access = Pick<FileAccess, 'agent' | 'root'>;

/** Outside the host's pool, which starts nothing once the process is asked to end: that is when this is needed most. */
async function withRescueHelper<Result>(
  host: Host,
  volume: string,
  use: (access: Access) => Promise<Result>,
): Promise<Result> {
  const spec = volumeHelper(volume, 'write');
  const engine = await host.engine();
  const { agent, close } = await launchHelper(engine, await provideHelperImage(engine, () => undefined), spec);
  return use({ agent, root: VOLUME_ROOT }).finally(close);
}

/** The disk may be full of the very files that are about to be removed. */
async function recordIfPossible(journal: Journal, change: Partial<JournalEntry>): Promise<void> {
  await journal.record(change).catch((error: unknown) => {
    if (!isHomeUnwritable(error)) throw error;
  });
}

async function settleStaging(journal: Journal, { agent, root }: Access, note: Note): Promise<void> {
  if (!journal.entry.staging) return;
  const { folder, rootBefore, rootAfter } = journal.entry.staging;
  // The staging folder holds the only other evidence of the outcome, so the journal learns it first.
  if (rootAfter && !journal.entry.outcome)
    await recordIfPossible(journal, { outcome: await agent.call('settleStaging', { root, folder }) });
  const rootEntry = (journal.entry.outcome === 'new' && rootAfter) || rootBefore;
  const keptAt = await agent.call('discardStaging', { root, folder, rootEntry });
  if (keptAt)
    note(
      `Files that were in the way, and may have been written since the interruption, are in ${keptAt} in the volume.`,
    );
}

/** The interrupted work's helper may still be writing, and an engine restarts containers by their policy. */
async function clearVolume(host: Host, { stopped, staging, outcome }: JournalEntry, volume: string): Promise<void> {
  const engine = await host.engine();
  for (const { id } of await helpersOn(engine, volume, 'write')) await removeHelper(engine, id);
  if (!staging?.rootAfter || outcome) return;
  for (const user of await activeUsers(host, volume))
    if (stopped.some(({ id }) => id === user.id)) await halt(engine, user);
}

/** Only if nobody has begun to use it. */
async function removeCreated(host: Host, volume: string, keepsData: boolean, note: Note): Promise<void> {
  const unused = volumeUsers(await host.freshSnapshot(), volume).length === 0;
  const isEmpty = async ({ agent, root }: Access): Promise<boolean> =>
    (await agent.call('describeRoot', { root })).empty;
  if (unused && (keepsData || (await withRescueHelper(host, volume, isEmpty)))) await dropVolume(host, volume);
  else note(`The new volume ${volume} was kept, because something else has used it since.`);
}

/** Leaves the journal's volume with all of its old contents or all of its new ones. It can be run again at any point. */
export async function settleVolume(host: Host, journal: Journal, note: Note, access?: Access): Promise<'old' | 'new'> {
  const { fill, staging, settled } = journal.entry;
  if (!fill || settled) return journal.entry.outcome ?? 'old';
  const definition = await findDefinition(host, fill.volume);
  if (definition && access) await settleStaging(journal, access, note);
  else if (definition && staging) {
    await clearVolume(host, journal.entry, fill.volume);
    await withRescueHelper(host, fill.volume, (rescue) => settleStaging(journal, rescue, note));
  }
  const outcome = journal.entry.outcome ?? 'old';
  if (outcome === 'old' && definition) {
    if (fill.trashId) discardKept(fill.trashId);
    if (fill.created) await removeCreated(host, fill.volume, dataOutlivesVolume(definition), note);
  }
  host.sizes.forget([fill.volume]);
  await recordIfPossible(journal, { outcome, settled: true });
  return outcome;
}

/**
 * The end of every journal entry, whether its work succeeded, failed or was killed. Returns the containers that would
 * not start. If it throws, the entry must stay.
 */
export async function conclude(host: Host, journal: Journal, note: Note): Promise<StowageError | undefined> {
  try {
    await settleVolume(host, journal, note);
  } catch (error) {
    // Only a swap that may be half done is a reason to leave them stopped.
    const { staging, outcome, stopped } = journal.entry;
    if (stopped.length > 0 && (!staging?.rootAfter || outcome)) {
      await startAgain(host, stopped, note);
      await recordIfPossible(journal, { stopped: [] });
    }
    throw error;
  }
  const refusals = await startAgain(host, journal.entry.stopped, note);
  if (refusals.length === 0) return undefined;
  return new StowageError(
    502,
    'restart_failed',
    'A container that Stowage stopped would not start again.',
    'Mend the cause, then `docker start` it.',
    refusals,
  );
}
