import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from './badge';

const LOOKS = {
  neutral: { icon: Info, box: 'bg-surface', mark: 'text-muted' },
  accent: { icon: Info, box: 'border-accent/25 bg-accent-soft', mark: 'text-accent' },
  ok: { icon: CircleCheck, box: 'border-ok/25 bg-ok-soft', mark: 'text-ok' },
  warn: { icon: TriangleAlert, box: 'border-warn/25 bg-warn-soft', mark: 'text-warn' },
  danger: { icon: CircleAlert, box: 'border-danger/25 bg-danger-soft', mark: 'text-danger' },
};

interface CalloutProps {
  tone?: Tone;
  title?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Callout({ tone = 'neutral', title, actions, className, children }: CalloutProps): ReactNode {
  const { icon: Icon, box, mark } = LOOKS[tone];
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={clsx('flex items-start gap-2.5 rounded-lg border px-3 py-2.5', box, className)}
    >
      <Icon className={clsx('mt-0.5', mark)} />
      <div className="min-w-0 flex-1 space-y-1 wrap-anywhere">
        {title && <p className="font-medium">{title}</p>}
        {children && <div className="space-y-1">{children}</div>}
      </div>
      {actions}
    </div>
  );
}
