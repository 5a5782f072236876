import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

export type Tone = 'neutral' | 'accent' | 'ok' | 'warn' | 'danger';

const TONES: Record<Tone, string> = {
  neutral: 'bg-hover text-muted',
  accent: 'bg-accent-soft text-accent',
  ok: 'bg-ok-soft text-ok',
  warn: 'bg-warn-soft text-warn',
  danger: 'bg-danger-soft text-danger',
};

export function Badge({ tone = 'neutral', className, ...props }: ComponentProps<'span'> & { tone?: Tone }): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex h-5 shrink-0 items-center gap-1 rounded px-1.5 font-sans text-xs font-medium tracking-normal whitespace-nowrap',
        TONES[tone],
        className,
      )}
      {...props}
    />
  );
}

// The neutral dot is hollow, so that it differs by more than colour.
const DOTS: Record<Tone, string> = {
  neutral: 'border-[1.5px] border-muted',
  accent: 'bg-accent',
  ok: 'bg-ok',
  warn: 'bg-warn',
  danger: 'bg-danger',
};

export function Dot({ tone, className, ...props }: ComponentProps<'span'> & { tone: Tone }): ReactNode {
  return <span className={clsx('inline-block size-2 shrink-0 rounded-full', DOTS[tone], className)} {...props} />;
}

export function AccessBadge({ readOnly }: { readOnly: boolean }): ReactNode {
  return <Badge tone={readOnly ? 'neutral' : 'accent'}>{readOnly ? 'read-only' : 'read-write'}</Badge>;
}
