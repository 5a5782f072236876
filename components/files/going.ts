import type { QueryClient, QueryKey } from '@tanstack/react-query';
import { isWithin } from '@/lib/files/path';

/** As much of a query as says what it reads. `sourceQuery` puts that into `meta`. */
interface Reader {
  queryKey: QueryKey;
  meta?: Record<string, unknown>;
}

type Match = (query: Reader) => boolean;

/** Matches the queries that read at or below any of these paths of a volume. */
export const readsFrom =
  (context: string | null, volume: string | undefined, paths = ['/']): Match =>
  ({ queryKey, meta }) =>
    queryKey[0] === context &&
    meta !== undefined &&
    meta.volume === volume &&
    paths.some((path) => isWithin(String(meta.path), path));

const going = new Set<Match>();

export const isGoing: Match = (query) => [...going].some((matches) => matches(query));

/**
 * Runs a rename or a removal, and keeps the queries about its subject from asking until the page has stopped showing
 * it. A new address is drawn some time after it is set, and any refresh before then would ask for what is gone.
 */
export async function takeAway<Reply>(
  queries: QueryClient,
  predicate: Match,
  work: () => Promise<Reply>,
  isGone: (reply: Reply) => boolean = () => true,
): Promise<Reply> {
  let wentAway = false;
  going.add(predicate);
  try {
    await queries.cancelQueries({ predicate });
    const reply = await work();
    wentAway = isGone(reply);
    return reply;
  } finally {
    if (wentAway) forgetOnceUnwatched(queries, predicate);
    else {
      going.delete(predicate);
      void queries.invalidateQueries({ predicate });
    }
  }
}

function forgetOnceUnwatched(queries: QueryClient, predicate: Match): void {
  const cache = queries.getQueryCache();
  const check = (): void => {
    if (cache.findAll({ predicate }).some((query) => query.getObserversCount() > 0) || !going.delete(predicate)) return;
    unsubscribe();
    queries.removeQueries({ predicate });
  };
  // One redraw can remove an observer and then add another, so it gets to finish first.
  const unsubscribe = cache.subscribe(({ type }) => type === 'observerRemoved' && queueMicrotask(check));
  check();
}
