import { setTimeout as delay } from 'node:timers/promises';
import { processWide } from './process-wide';

const unfinished = processWide('unfinished', () => new Set<Promise<unknown>>());
const stopping = processWide('stopping', () => new AbortController());

/** Aborted when the process is asked to end. */
export const shutdownSignal: AbortSignal = stopping.signal;

/** Makes shutdown wait for work that would leave something behind if it were cut off. */
export function finishBeforeExit<Result>(work: Promise<Result>): Promise<Result> {
  const settled = work.catch(() => undefined).finally(() => unfinished.delete(settled));
  unfinished.add(settled);
  return work;
}

async function drain(): Promise<void> {
  // Aborted work registers its clean-up a moment after the signal.
  do {
    await Promise.all(unfinished);
    await delay(0);
  } while (unfinished.size > 0);
}

export async function shutDown(patienceMs: number): Promise<void> {
  stopping.abort();
  await Promise.race([drain(), delay(patienceMs)]);
}
