import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useLiveState } from '@/components/host/use-host';
import { useApi } from '@/components/session/use-api';
import { toStowageError, type ErrorBody } from '@/lib/api/errors';
import { hostTitle, type ContextList, type ContextStatus } from '@/lib/contexts/model';

/** The same on every host, so its key names none. */
export function useContexts(): UseQueryResult<ContextList> {
  const api = useApi();
  return useQuery({
    queryKey: ['contexts'],
    queryFn: () => api.json<ContextList>('/api/contexts'),
    retryOnMount: false,
  });
}

/** Contacts every host once, when the caller mounts. `failure` is set if Stowage itself broke off. */
export function useContextStatuses(): { statuses: Map<string, ContextStatus>; failure?: ErrorBody } {
  const api = useApi();
  const [statuses, setStatuses] = useState(new Map<string, ContextStatus>());
  const [failure, setFailure] = useState<ErrorBody>();
  useEffect(() => {
    const leave = new AbortController();
    const follow = async (): Promise<void> => {
      for await (const status of api.lines<ContextStatus>('/api/contexts/status', { signal: leave.signal })) {
        setStatuses((known) => new Map(known).set(status.name, status));
      }
    };
    follow().catch((error: unknown) => leave.signal.aborted || setFailure(toStowageError(error).body));
    return () => leave.abort();
  }, [api]);
  return { statuses, failure };
}

/** What to call the host in the address bar, also while it cannot be reached. */
export function useHostTitle(): string | null {
  const { host } = useLiveState();
  const { context } = useApi();
  return host ? hostTitle(host.engine) : context;
}
