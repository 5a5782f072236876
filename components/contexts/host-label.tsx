import { Server } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLiveState } from '@/components/host/use-host';
import { useHostTitle } from './queries';

/** Names the host that an action is about to change. */
export function HostLabel(): ReactNode {
  const title = useHostTitle();
  const address = useLiveState().host?.engine.address;
  if (!title) return null;
  return (
    <p title={address} className="mr-auto flex max-w-full min-w-0 items-center gap-1.5 text-muted">
      <Server />
      <span className="truncate">
        On <span className="font-medium text-ink">{title}</span>
      </span>
    </p>
  );
}
