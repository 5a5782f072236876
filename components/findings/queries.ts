import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { useHost } from '@/components/host/use-host';
import { useApi } from '@/components/session/use-api';
import type { FindingsReport } from '@/lib/findings/model';
import type { DismissalRequest, FindingsOptions } from '@/lib/findings/schemas';

const QUICK_WAIT_S = 0.3;
const SETTLE_MS = 400;

/** What is known at once, then the whole report. It is asked for again when the host changes, and never on a timer. */
export function useFindings(): UseQueryResult<FindingsReport> {
  const api = useApi();
  const host = useHost();
  const queries = useQueryClient();
  const shownHost = useRef(host);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  useEffect(() => {
    if (shownHost.current === host) return;
    shownHost.current = host;
    // A burst of changes joins the look that is already planned.
    timer.current ??= setTimeout(() => {
      timer.current = undefined;
      void queries.invalidateQueries({ queryKey: api.key('findings') });
    }, SETTLE_MS);
  }, [api, host, queries]);

  return useQuery({
    queryKey: api.key('findings'),
    async queryFn({ queryKey, signal }) {
      const quick = await api.json<FindingsReport>('/api/findings', { params: { wait: QUICK_WAIT_S }, signal });
      if (quick.complete) return quick;
      queries.setQueryData(queryKey, quick);
      return api.json<FindingsReport>('/api/findings', { signal });
    },
  });
}

export function useRecheck(): UseMutationResult<FindingsReport, Error, Partial<FindingsOptions>> {
  const api = useApi();
  const queries = useQueryClient();
  return useMutation({
    mutationFn: (params) => api.json<FindingsReport>('/api/findings', { params }),
    // Read again, because something may have been dismissed meanwhile.
    onSuccess: () => queries.invalidateQueries({ queryKey: api.key('findings') }),
  });
}

export function useDismissal(): UseMutationResult<unknown, Error, DismissalRequest> {
  const api = useApi();
  const queries = useQueryClient();
  return useMutation({
    mutationFn: (request) => api.post('/api/findings/dismissals', request),
    onSuccess: () => void queries.invalidateQueries({ queryKey: api.key('findings') }),
  });
}
