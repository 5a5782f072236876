import { useQuery } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { useApi } from '@/components/session/use-api';
import { INITIAL_LIVE_STATE, type LiveState, type VolumeSizes } from '@/lib/host/live-state';
import type { HostSnapshot } from '@/lib/host/model';

export const LiveContext = createContext(INITIAL_LIVE_STATE);

// Apart from the rest, so that a stream of sizes does not redraw pages that show none.
export const HostContext = createContext<HostSnapshot | null>(null);

/** For the shell, which is also drawn without an engine. */
export const useLiveState = (): LiveState => use(LiveContext);

/** The live snapshot. Pages are drawn only once there is one. */
export function useHost(): HostSnapshot {
  const host = use(HostContext);
  if (!host) throw new Error('There is no snapshot yet: outside a page, call useLiveState().');
  return host;
}

/** The sizes known so far. Asks for stale ones, of all plain volumes or of the one named, on mount and on focus. */
export function useSizes(volume?: string): VolumeSizes {
  const api = useApi();
  // The answers arrive as events, and so does a volume's failure to be measured.
  useQuery({
    queryKey: api.key('measure', volume),
    queryFn: () => api.post('/api/sizes', volume === undefined ? {} : { volumes: [volume] }),
  });
  return useLiveState().sizes;
}
