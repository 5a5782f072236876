import { useEffect, useRef, useState } from 'react';
import { useApi } from '@/components/session/use-api';
import type { Api } from '@/lib/api/client';
import { StowageError } from '@/lib/api/errors';
import type { SearchHit, SearchLine, SearchProgress, SearchSummary } from '@/lib/search/model';
import { sortBy } from '@/lib/sort';

export interface SearchState {
  status: 'running' | 'done' | 'cancelled' | 'failed';
  hits: SearchHit[];
  progress?: SearchProgress;
  summary?: SearchSummary;
  error?: unknown;
}

const STARTING: SearchState = { status: 'running', hits: [] };
const REDRAW_MS = 80;

/** The last result, so that Back from a hit shows it at once, at the same place. */
let remembered: { url: string; state: SearchState } | undefined;

export function forgetSearch(): void {
  remembered = undefined;
}

/** Threads report side by side. The sort is stable, so a file's lines stay in order. */
const inOrder = (hits: SearchHit[]): SearchHit[] => sortBy(hits, ({ volume, path }) => volume + path, 'asc');

const brokeOff = (): StowageError =>
  new StowageError(502, 'search_broke_off', 'The search broke off, so there may be more hits.', 'Search again.');

async function run(
  api: Api,
  url: string,
  signal: AbortSignal,
  show: (state: SearchState) => void,
): Promise<SearchState> {
  const state: SearchState = { status: 'running', hits: [] };
  const redraw = setInterval(() => show({ ...state, hits: [...state.hits] }), REDRAW_MS);
  try {
    for await (const line of api.lines<SearchLine>(url, { signal })) {
      if ('volume' in line) state.hits.push(line);
      else Object.assign(state, line);
    }
    if (!state.summary) throw brokeOff();
    return { ...state, hits: inOrder(state.hits), status: 'done' };
  } catch (error) {
    if (signal.aborted) return { ...state, status: 'cancelled' };
    return { ...state, status: 'failed', error: error instanceof StowageError ? error : brokeOff() };
  } finally {
    clearInterval(redraw);
  }
}

/** Searches once, from mount to unmount: give the component a key for each search. */
export function useSearch(url: string): SearchState & { cancel: () => void } {
  const api = useApi();
  const [known] = useState(() => (remembered?.url === url ? remembered.state : undefined));
  const [state, setState] = useState(known ?? STARTING);
  const cancel = useRef<AbortController>(undefined);
  useEffect(() => {
    if (known) return;
    const controller = (cancel.current = new AbortController());
    let mounted = true;
    void run(api, url, controller.signal, setState).then((ended) => {
      if (!mounted) return;
      remembered = ended.status === 'done' ? { url, state: ended } : undefined;
      setState(ended);
    });
    return () => {
      mounted = false;
      controller.abort();
    };
  }, [api, url, known]);
  return { ...state, cancel: () => cancel.current?.abort() };
}
