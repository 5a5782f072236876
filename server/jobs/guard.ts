import { StowageError, toStowageError } from '@/lib/api/errors';
import { formatList } from '@/lib/format';
import { volumeWriters } from '@/lib/host/relations';
import type { Host } from '../host/host';
import { requireVolume } from '../volumes/find';
import type { JobContext } from './context';
import { Journal, journalLock, type JournalEntry } from './journal';
import { lockVolume } from './lock';
import { isHomeUnwritable, newId } from './records';
import { recover, refuseUnsettled } from './recover';
import { conclude } from './settle';
import { stopWriters } from './stop';

function unfinished(cause: unknown): StowageError {
  const hint =
    'Stowage finishes or undoes it, and starts what it stopped, once it can: a running dashboard by itself, otherwise at the next start.';
  return new StowageError(503, 'unfinished', `The work was cut off: ${toStowageError(cause).message}`, hint);
}

/** However `work` ends, what it wrote in the journal is finished or undone, and what it stopped is started again. */
export async function withJournal<Result>(
  host: Host,
  job: JobContext,
  work: (journal: Journal) => Promise<Result>,
): Promise<Result> {
  const entry: JournalEntry = {
    version: 1,
    id: newId(),
    engine: await host.engineKey(),
    context: host.context,
    title: job.title,
    stopped: [],
  };
  let unlock = (): void => undefined;
  const journal = new Journal(
    entry,
    async () => void (unlock = await lockVolume(host, journalLock(entry.id), job.title)),
  );
  const [worked] = await Promise.allSettled([work(journal)]);
  if (!journal.isBlank) {
    const [concluded] = await Promise.allSettled([conclude(host, journal, job.note)]);
    if (concluded.status === 'fulfilled') journal.close();
    unlock();
    if (concluded.status === 'rejected') {
      // By then our callers have let go of their locks.
      setTimeout(() => void recover(host), 500).unref();
      throw unfinished(concluded.reason);
    }
    if (concluded.value) {
      job.note(worked.status === 'fulfilled' ? 'The work itself was done.' : toStowageError(worked.reason).message);
      throw concluded.value;
    }
  }
  if (worked.status === 'rejected') throw worked.reason;
  return worked.value;
}

/**
 * Locks a volume that no interrupted work has left in disorder. Where STOWAGE_HOME cannot be written it goes without
 * the lock, or a full disk could not be cleaned up; whatever replaces contents needs the journal too, and fails there.
 * Returns the function that unlocks.
 */
export async function holdVolume(host: Host, volume: string, purpose: string, shared = false): Promise<() => void> {
  await recover(host);
  const unlock = await lockVolume(host, volume, purpose, { shared }).catch((error: unknown) => {
    if (!isHomeUnwritable(error)) throw error;
    return () => undefined;
  });
  await refuseUnsettled(host, volume).catch((error: unknown) => {
    unlock();
    throw error;
  });
  return unlock;
}

export async function withVolume<Result>(
  host: Host,
  volume: string,
  purpose: string,
  shared: boolean,
  work: () => Promise<Result>,
): Promise<Result> {
  const unlock = await holdVolume(host, volume, purpose, shared);
  try {
    return await work();
  } finally {
    unlock();
  }
}

export const whileWriting = <Result>(
  host: Host,
  volume: string,
  purpose: string,
  job: JobContext,
  work: (journal: Journal) => Promise<Result>,
): Promise<Result> => withVolume(host, volume, purpose, false, () => withJournal(host, job, work));

export interface Reading {
  purpose: string;
  /** Stops the writers for as long as the work takes. */
  stop?: boolean;
  /** No warning about writers that keep running. */
  quiet?: boolean;
}

/** Keeps Stowage's own writers off a volume. `work` is told which containers can still write to it. */
export function whileReading<Result>(
  host: Host,
  volume: string,
  { purpose, stop, quiet }: Reading,
  job: JobContext,
  work: (writers: string[]) => Promise<Result>,
): Promise<Result> {
  // Two readers that both stop would each start the containers under the other.
  return withVolume(host, volume, purpose, !stop, async () => {
    await requireVolume(host, volume);
    if (!stop) {
      const names = volumeWriters(await host.snapshot(), volume).map(({ name }) => name);
      if (names.length > 0 && !quiet)
        job.note(
          `Warning: ${formatList(names)} can write to ${volume} while it is read, so the archive may be inconsistent.`,
        );
      return work(names);
    }
    return withJournal(host, job, async (journal) => {
      await stopWriters(host, [volume], journal, job);
      return work([]);
    });
  });
}
