import type { ReactNode } from 'react';
import { useLiveState } from '@/components/host/use-host';
import { useApi } from '@/components/session/use-api';
import { Dot } from '@/components/ui/badge';

export function EngineBadge(): ReactNode {
  const { host, problem } = useLiveState();
  const { context } = useApi();
  const engine = host?.engine;
  const name = engine && (engine.context === 'default' ? engine.hostname : engine.context);
  const status = problem ? 'Disconnected' : engine ? 'Live' : 'Connecting';
  return (
    <div role="group" aria-label="Engine" className="rounded-lg border bg-raised px-2.5 py-2">
      <div className="flex items-center justify-between gap-2">
        <span className="truncate font-medium">{name ?? context ?? 'No engine'}</span>
        <span role="status" className="flex items-center gap-1.5 text-xs text-muted">
          <Dot tone={problem ? 'danger' : engine ? 'ok' : 'neutral'} />
          {status}
        </span>
      </div>
      {engine && (
        <div className="mt-0.5 text-xs text-muted">
          <p className="truncate">
            {engine.product} {engine.version} · API {engine.apiVersion}
          </p>
          <p className="truncate" title={engine.address}>
            {engine.address}
          </p>
        </div>
      )}
    </div>
  );
}
