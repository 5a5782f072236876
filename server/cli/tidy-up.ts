import { messageOf } from '@/lib/api/errors';
import { DEFAULT_CONTEXT } from '../engine/connection/contexts';
import { hostFor } from '../host/registry';
import { journalEntries } from '../jobs/journal';
import { sweepOwners } from '../jobs/owner';
import { recover, recoveryLog } from '../jobs/recover';
import { settings } from '../runtime/settings';
import { sweepTrash } from '../trash/store';
import { note } from './output';

const SWEEP_EVERY_MS = 60 * 60_000;

const complain = (error: unknown): void => note(`Could not tidy up after earlier runs: ${messageOf(error)}`);

/** Before any command: puts right what a killed run left on the chosen engine, and drops expired safety copies. */
export async function tidyUp(): Promise<void> {
  recoveryLog.say = note;
  try {
    if (journalEntries().length > 0) await recover(hostFor());
    await Promise.all([sweepTrash(), sweepOwners()]);
  } catch (error) {
    complain(error);
  }
}

/** The same for a dashboard, which serves every context and may run for weeks. */
export function keepTidy(): void {
  const entries = journalEntries();
  if (settings.readOnly) {
    if (entries.length > 0)
      note('The journal holds unfinished work. If it was interrupted, a start without --read-only puts it right.');
    return;
  }
  void tidyUp();
  for (const { context } of entries) {
    if (context !== DEFAULT_CONTEXT) Promise.resolve(context).then(hostFor).then(recover).catch(complain);
  }
  setInterval(() => void tidyUp(), SWEEP_EVERY_MS).unref();
}
