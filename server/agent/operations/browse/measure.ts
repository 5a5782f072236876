import { setTimeout as delay } from 'node:timers/promises';
import { StowageError, toStowageError, type ErrorBody } from '@/lib/api/errors';
import type { Usage } from '@/lib/files/model';
import { displayPath } from '@/lib/files/path';
import { isoTime } from '../../fs/entries';
import { requireFolder, withLocated, type Located } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import { addTo, isOtherFileSystem, repeatDetector, startTotals } from '../../fs/tally';
import { walk } from '../../fs/walk';
import type { CallContext, Location } from '../../protocol/operation';
import { inThread, MOST_THREADS } from '../../threads';

const NAMED_SOCKETS = 20;
const HEAD_START_MS = 300;

export async function usageOf(top: Pick<Located, 'fd' | 'path' | 'stats'>, pacer: Pacer): Promise<Usage> {
  const totals = startTotals(top.stats);
  const isRepeat = repeatDetector();
  const sockets: string[] = [];
  let socketCount = 0;
  let lastWrite = top.stats.mtimeMs;
  for (const { path, stats } of walk(top)) {
    if (pacer.due) await pacer.pause();
    if (isOtherFileSystem(stats, top.stats)) continue;
    lastWrite = Math.max(lastWrite, stats.mtimeMs);
    if (stats.isSocket() && socketCount++ < NAMED_SOCKETS) sockets.push(displayPath(path));
    addTo(totals, stats, isRepeat(stats));
  }
  return { ...totals, socketCount, sockets, lastWrite: isoTime(lastWrite) };
}

const measureHere = (location: Location, signal: AbortSignal): Promise<Usage> =>
  withLocated(location, (top) => {
    requireFolder(top);
    return usageOf(top, new Pacer(signal));
  });

/** An error loses its fields on the way out of a thread, so it travels as a value. */
type Outcome = { usage: Usage } | { status: number; body: ErrorBody };

export const measureInThread = (location: Location): Promise<Outcome> =>
  measureHere(location, new AbortController().signal).then(
    (usage) => ({ usage }),
    (error: unknown) => {
      const { status, body } = toStowageError(error);
      return { status, body };
    },
  );

async function measureThere(location: Location, signal: AbortSignal): Promise<Usage> {
  let outcome: Outcome | undefined;
  for await (outcome of inThread<Outcome>({ measure: location }, signal));
  if (!outcome) throw new Error('The thread ended without a result.');
  if ('usage' in outcome) return outcome.usage;
  throw StowageError.fromBody(outcome.status, outcome.body);
}

const running = { here: 0, there: 0 };
let headStart: Promise<unknown> | undefined;

/** One takes the main thread, which needs no start; those beside it take the other cores. */
function measureWhereFree(location: Location, signal: AbortSignal): Promise<Usage> {
  const place = running.here > 0 && running.there < MOST_THREADS ? 'there' : 'here';
  running[place]++;
  return (place === 'here' ? measureHere : measureThere)(location, signal).finally(() => running[place]--);
}

/** The first after a pause has a head start, or the start of the threads would hold up the first size on the page. */
export async function measure(location: Location, { signal }: CallContext): Promise<Usage> {
  const isFirst = running.here + running.there === 0;
  if (!isFirst) await headStart;
  const usage = measureWhereFree(location, signal);
  if (isFirst) headStart = Promise.race([usage, delay(HEAD_START_MS)]).catch(() => undefined);
  return usage;
}
