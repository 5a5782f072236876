import { useSyncExternalStore, type ReactNode } from 'react';
import { formatAgo, formatDateTime } from '@/lib/time';

const TICK_MS = 20_000;

function subscribe(onTick: () => void): () => void {
  const timer = setInterval(onTick, TICK_MS);
  return () => clearInterval(timer);
}

export function RelativeTime({ time, className }: { time: string | null; className?: string }): ReactNode {
  const text = useSyncExternalStore(subscribe, () => time && formatAgo(time, Date.now()));
  if (!time) return <span className="text-muted">—</span>;
  return (
    <time dateTime={time} title={formatDateTime(time)} className={className}>
      {text}
    </time>
  );
}
