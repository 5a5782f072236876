import { useEffect } from 'react';
import { useApi } from '@/components/session/use-api';
import { setUrlParams } from '@/components/ui/use-url-state';
import { useContexts } from './queries';

/**
 * With more than one host, puts the one in use into the address, so that a bookmark keeps its meaning after
 * `docker context use`. False until that is settled, because the page starts afresh when it happens.
 */
export function usePinnedContext(): boolean {
  const { context } = useApi();
  const { data, isFetched } = useContexts();
  const toPin = context === null && data && data.contexts.length > 1 ? data.current : undefined;
  useEffect(() => {
    if (toPin !== undefined) setUrlParams({ context: toPin });
  }, [toPin]);
  return context !== null || (isFetched && toPin === undefined);
}
