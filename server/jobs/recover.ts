import { codeOf, messageOf, StowageError, toStowageError } from '@/lib/api/errors';
import type { Outcome } from '@/lib/jobs/model';
import type { Host } from '../host/host';
import { finishRename } from '../lifecycle/rename-end';
import { processWide, processWideFor } from '../runtime/process-wide';
import { settings } from '../runtime/settings';
import { shutdownSignal } from '../runtime/shutdown';
import type { JobContext } from './context';
import { Journal, journalEntries, journalLock, journalPath, readEntry, type JournalEntry } from './journal';
import { withVolumeLock } from './lock';
import { runJob } from './run';
import { conclude } from './settle';

// Long enough for two processes that start together to agree on who does it.
const CLAIM_MS = 200;
const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 30_000;

interface Recovery {
  running?: Promise<void>;
  retry?: NodeJS.Timeout;
  /** Entries whose failure has been told, so that retries do not fill the activity list. */
  failed: Set<string>;
}

const recoveryOf = processWideFor<Recovery>('recoveries', () => ({ failed: new Set() }));

/** Where the process says what it recovered, beside the activity list. */
export const recoveryLog = processWide('recovery-log', () => ({ say: (_line: string): void => undefined }));

async function putRight(host: Host, journal: Journal, job: JobContext): Promise<Outcome> {
  const refusal = await conclude(host, journal, job.note);
  const { title, fill, outcome, renamedFrom } = journal.entry;
  let state = 'No volume was changed.';
  if (fill && outcome !== 'new')
    state = `It has been undone: ${fill.volume} ${fill.created ? 'was not made' : 'has its old contents'}.`;
  else if (fill && renamedFrom) state = await finishRename(host, renamedFrom, fill.volume, job);
  else if (fill) state = `It has been finished: ${fill.volume} has its new contents.`;
  journal.close();
  refusal?.details?.forEach((detail) => job.note(`Could not start ${detail}`));
  return { summary: `"${title}" was interrupted. ${state}`, failed: refusal !== undefined };
}

/** Returns whether it is worth another try. */
async function recoverEntry(host: Host, { id, fill }: JournalEntry, { failed }: Recovery): Promise<boolean> {
  const recoverLocked = async (): Promise<void> => {
    const entry = readEntry(id);
    if (!entry) return;
    const notes: string[] = [];
    const run = (job: JobContext): Promise<Outcome> => {
      if (!failed.has(id)) job.step('Putting things right');
      return putRight(host, new Journal(entry), job);
    };
    const task = {
      kind: 'recovery',
      title: `Recover from an interruption: ${entry.title}`,
      volumes: fill ? [fill.volume] : [],
      run,
    };
    const { summary } = await runJob(host, task, { onNote: (note) => notes.push(note) });
    [summary, ...notes].forEach(recoveryLog.say);
  };
  let claimed = false;
  try {
    const claim = (): Promise<void> => (
      (claimed = true),
      fill ? withVolumeLock(host, fill.volume, 'a recovery', recoverLocked) : recoverLocked()
    );
    await withVolumeLock(host, journalLock(id), 'a recovery', claim, { waitMs: CLAIM_MS });
    return false;
  } catch (error) {
    // Its owner is alive and at work.
    if (!claimed && codeOf(error) === 'volume_busy') return false;
    if (!failed.has(id))
      recoveryLog.say(`Interrupted work could not be put right yet: ${toStowageError(error).message}`);
    failed.add(id);
    return true;
  }
}

async function recoverAll(host: Host, recovery: Recovery, retryMs: number): Promise<void> {
  clearTimeout(recovery.retry);
  const entries = journalEntries();
  if (entries.length === 0) return;
  const engine = await host.engineKey().catch(() => undefined);
  let again = engine === undefined;
  for (const entry of entries) if (entry.engine === engine && (await recoverEntry(host, entry, recovery))) again = true;
  if (!again || shutdownSignal.aborted) return;
  const nextMs = engine === undefined ? FIRST_RETRY_MS : Math.min(2 * retryMs, LAST_RETRY_MS);
  recovery.retry = setTimeout(() => void recover(host, nextMs), retryMs).unref();
}

/**
 * Finishes or undoes the work that dead processes left on this host, and keeps trying while the engine is away.
 * It never throws, and with an empty journal it does not ask the engine. A read-only dashboard leaves it to others.
 */
export function recover(host: Host, retryMs = FIRST_RETRY_MS): Promise<void> {
  if (settings.readOnly) return Promise.resolve();
  const recovery = recoveryOf(host);
  return (recovery.running ??= recoverAll(host, recovery, retryMs)
    .catch((error: unknown) => recoveryLog.say(`The journal cannot be read: ${messageOf(error)}`))
    .finally(() => (recovery.running = undefined)));
}

/** For whoever holds the volume's lock, an entry about it is one that could not be recovered. */
export async function refuseUnsettled(host: Host, volume: string): Promise<void> {
  const engine = await host.engineKey();
  const entry = journalEntries().find(
    (each) => each.engine === engine && each.fill?.volume === volume && !each.settled,
  );
  if (!entry) return;
  const hint = `A Stowage that is not read-only puts that right as soon as it can. Its journal is ${journalPath(entry.id)}.`;
  throw new StowageError(
    409,
    'unfinished',
    `"${entry.title}" was interrupted, and ${volume} is not in order yet.`,
    hint,
  );
}
