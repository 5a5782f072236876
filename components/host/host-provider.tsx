import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useReducer, useState, type ReactNode } from 'react';
import { useApi } from '@/components/session/use-api';
import { applyEvent, INITIAL_LIVE_STATE } from '@/lib/host/live-state';
import { followEvents } from './follow-events';
import { HostContext, LiveContext } from './use-host';

export function HostProvider({ children }: { children: ReactNode }): ReactNode {
  // The key drops one host's snapshot, and every page's state, before another host's is shown.
  return <LiveHost key={useApi().context}>{children}</LiveHost>;
}

function LiveHost({ children }: { children: ReactNode }): ReactNode {
  const api = useApi();
  const queries = useQueryClient();
  const [state, dispatch] = useReducer(applyEvent, INITIAL_LIVE_STATE);
  const [recoveries, setRecoveries] = useState(0);

  useEffect(() => {
    let wasDown = false;
    return followEvents(api, (event) => {
      dispatch(event);
      if (event.type === 'disconnected') wasDown = true;
      if (event.type === 'snapshot' && wasDown) {
        wasDown = false;
        setRecoveries((count) => count + 1);
      }
    });
  }, [api]);

  // Only once the new snapshot is drawn, so that nothing asks about what went in the meantime.
  useEffect(() => {
    if (recoveries > 0) void queries.invalidateQueries();
  }, [recoveries, queries]);

  return (
    <LiveContext value={state}>
      <HostContext value={state.host}>{children}</HostContext>
    </LiveContext>
  );
}
