import { codeOf, hasCode, messageOf, StowageError } from '@/lib/api/errors';
import { readJsonLines } from '@/lib/api/json-lines';
import { isPlainVolume } from '@/lib/host/relations';
import {
  noCounts,
  SEARCH_LIMITS,
  shortfalls,
  type SearchBatch,
  type SearchCounts,
  type SearchLine,
  type SearchSummary,
} from '@/lib/search/model';
import type { SearchQuery } from '@/lib/search/schemas';
import { streamFiles } from '../files/access';
import type { Host } from '../host/host';
import { processWideFor } from '../runtime/process-wide';

type Tally = Omit<SearchSummary, 'complete'>;

const searchesOn = processWideFor('searches', () => ({ count: 0 }));

/** Holds one of the host's few places until the signal aborts. */
function takePlace(host: Host, until: AbortSignal): void {
  const running = searchesOn(host);
  if (running.count >= SEARCH_LIMITS.concurrent) {
    throw new StowageError(
      429,
      'too_many_searches',
      `${running.count} searches are running already.`,
      'Cancel one, or wait.',
    );
  }
  running.count++;
  until.addEventListener('abort', () => running.count--);
}

/** Volumes that must be mounted come last, because one that hangs would hold up the rest. */
async function allVolumes(host: Host): Promise<string[]> {
  const { volumes } = await host.snapshot();
  return volumes.toSorted((a, b) => Number(isPlainVolume(b)) - Number(isPlainVolume(a))).map(({ name }) => name);
}

function record(tally: Tally, volume: string, counts: Partial<SearchCounts>, problems: string[]): void {
  for (const [key, count] of Object.entries(counts)) tally[key as keyof SearchCounts] += count;
  const named = problems.map((problem) => `${volume}: ${problem}`);
  tally.problems = [...tally.problems, ...named].slice(0, SEARCH_LIMITS.namedProblems);
}

async function* searchVolume(
  host: Host,
  volume: string,
  query: SearchQuery,
  tally: Tally,
  signal: AbortSignal,
): AsyncGenerator<SearchLine> {
  // One hit past the cap tells a result that was cut from one that just fits.
  const terms = { ...query, limit: query.limit - tally.hits + 1 };
  const bytes = streamFiles(host, { volume }, ({ agent, root }) =>
    agent.stream('searchFiles', { root, path: query.path, terms }, { signal }),
  );
  for await (const { hits, counts, problems } of readJsonLines<SearchBatch>(bytes)) {
    record(tally, volume, counts, problems);
    for (const hit of hits) {
      if (tally.hits === query.limit) tally.stoppedBy = 'hits';
      else {
        tally.hits++;
        yield { volume, ...hit };
      }
    }
    if (query.progress) yield { progress: tally };
  }
}

function* ending(tally: Tally, { progress }: SearchQuery): Generator<SearchLine> {
  const reasons = shortfalls(tally);
  if (progress) yield { summary: { ...tally, complete: reasons.length === 0 } };
  else if (reasons.length > 0)
    yield { error: { code: 'search_incomplete', message: reasons.join(' '), details: tally.problems } };
}

/** Unless `progress` is asked for, a whole result is nothing but hits, and a partial one ends in an error line. */
export async function* search(host: Host, query: SearchQuery, left: AbortSignal): AsyncGenerator<SearchLine> {
  const volumes = query.volume === undefined ? await allVolumes(host) : [query.volume];
  const tally: Tally = {
    ...noCounts(),
    hits: 0,
    volumes: volumes.length,
    volumesDone: 0,
    stoppedBy: null,
    problems: [],
  };
  const stop = new AbortController();
  takePlace(host, stop.signal);
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, SEARCH_LIMITS.seconds * 1000);
  left.addEventListener('abort', abort);
  try {
    for (const volume of volumes) {
      left.throwIfAborted();
      try {
        yield* searchVolume(host, volume, query, tally, stop.signal);
      } catch (error) {
        left.throwIfAborted();
        const concernsAll = query.volume !== undefined || hasCode(error, 'no_engine', 'no_helper_image');
        if (stop.signal.aborted) tally.stoppedBy = 'time';
        else if (concernsAll) throw error;
        else if (codeOf(error) !== 'no_such_volume') record(tally, volume, { unreadable: 1 }, [messageOf(error)]);
      }
      if (tally.stoppedBy) break;
      tally.volumesDone++;
    }
    yield* ending(tally, query);
  } finally {
    clearTimeout(timer);
    left.removeEventListener('abort', abort);
    abort();
  }
}
