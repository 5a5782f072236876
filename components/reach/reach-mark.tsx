import clsx from 'clsx';
import { Check, CircleHelp, Hash, Minus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Reach } from '@/lib/reach/pairs';

// Each has a shape of its own, so that colour is never needed.
const MARKS = {
  name: { icon: Check, look: 'bg-ok-soft text-ok' },
  address: { icon: Hash, look: 'bg-warn-soft text-warn' },
  blocked: { icon: X, look: 'text-muted' },
  unknown: { icon: CircleHelp, look: 'bg-hover text-muted' },
  stopped: { icon: Minus, look: 'text-muted/60' },
};

export function ReachMark({ reach, className }: { reach: Reach; className?: string }): ReactNode {
  const { icon: Icon, look } = MARKS[reach];
  return (
    <span className={clsx('inline-grid shrink-0 place-items-center rounded', look, className ?? 'size-5')}>
      <Icon className="size-3.5!" />
    </span>
  );
}
