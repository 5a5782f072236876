import { ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { ContextMenu } from '@/components/contexts/context-menu';
import { useHostTitle } from '@/components/contexts/queries';
import { useLiveState } from '@/components/host/use-host';
import { Dot } from '@/components/ui/badge';

export function EngineBadge(): ReactNode {
  const { host, problem } = useLiveState();
  const name = useHostTitle() ?? 'No engine';
  const engine = host?.engine;
  const status = problem ? 'Disconnected' : engine ? 'Live' : 'Connecting';
  return (
    <div
      role="group"
      aria-label="Engine"
      className="relative rounded-lg border bg-raised px-2.5 py-2 hover:border-line-strong"
    >
      <div className="flex items-center justify-between gap-2">
        <ContextMenu
          trigger={
            // Stretched, so that the whole card opens it.
            <button
              type="button"
              aria-label={`${name}: switch host`}
              title={engine?.address}
              className="flex min-w-0 items-center gap-1 font-medium after:absolute after:inset-0"
            >
              <span className="truncate">{name}</span>
              <ChevronsUpDown className="size-3.5 text-muted" />
            </button>
          }
        />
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
          <p className="truncate">{engine.address}</p>
        </div>
      )}
    </div>
  );
}
