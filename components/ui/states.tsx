import clsx from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { toStowageError, type ErrorBody } from '@/lib/api/errors';
import { Button } from './button';
import { Callout } from './callout';
import { WithCode } from './code';

export function Spinner({ className }: { className?: string }): ReactNode {
  return <LoaderCircle className={clsx('motion-safe:animate-spin', className)} />;
}

export function Skeleton({ className }: { className?: string }): ReactNode {
  return <span className={clsx('inline-block h-3 rounded bg-hover align-middle', className)} />;
}

/** Fades in late, so that a quick answer shows no flicker. */
export function Loading({ label = 'Loading' }: { label?: string }): ReactNode {
  return (
    <p
      role="status"
      className="flex items-center justify-center gap-2 py-16 text-muted transition-opacity delay-200 motion-reduce:duration-0 starting:opacity-0"
    >
      <Spinner /> {label}…
    </p>
  );
}

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  /** It is all that the page has, so its title is the page's heading. */
  isPage?: boolean;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, isPage, action, children }: EmptyStateProps): ReactNode {
  const Title = isPage ? 'h1' : 'p';
  return (
    <div className="mx-auto flex max-w-md flex-col items-center gap-1 px-4 py-12 text-center wrap-anywhere">
      {Icon && <Icon className="mb-2 size-6 text-muted" />}
      <Title className="font-medium">{title}</Title>
      {children && <div className="text-muted">{children}</div>}
      {action && <div className="mt-3">{action}</div>}
    </div>
  );
}

/** An error's evidence and hint. */
export function ErrorLines({ error: { details, hint } }: { error: ErrorBody }): ReactNode {
  return (
    <>
      {details?.map((line, index) => (
        <p key={index} className="mono">
          {line}
        </p>
      ))}
      {hint && (
        <p>
          <WithCode text={hint} />
        </p>
      )}
    </>
  );
}

/** Draws nothing without an error, so it can take `mutation.error` as it is. */
export function ErrorState({
  error,
  onRetry,
  className,
}: {
  error: unknown;
  onRetry?: () => void;
  className?: string;
}): ReactNode {
  if (!error) return null;
  const { body } = toStowageError(error);
  return (
    <Callout
      tone="danger"
      title={body.message}
      className={className}
      actions={
        onRetry && (
          <Button size="sm" className="-my-1" onClick={onRetry}>
            Try again
          </Button>
        )
      }
    >
      {(body.hint ?? body.details) && <ErrorLines error={body} />}
    </Callout>
  );
}

/** `value` runs from 0 to 1; null is work of unknown length. */
export function ProgressBar({
  value,
  label,
  className,
}: {
  value: number | null;
  label: string;
  className?: string;
}): ReactNode {
  const percent = value === null ? undefined : Math.round(Math.min(1, Math.max(0, value)) * 100);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className={clsx('h-1.5 overflow-hidden rounded-full bg-hover', className)}
    >
      <div
        className={clsx(
          'h-full rounded-full bg-accent transition-[width]',
          value === null && 'opacity-50 motion-safe:animate-pulse',
        )}
        style={{ width: `${percent ?? 100}%` }}
      />
    </div>
  );
}

/** A part of a whole, from 0 to 1, beside the figure that says it. */
export function ShareBar({ part, className }: { part: number; className?: string }): ReactNode {
  return (
    <div className={clsx('h-1.5 flex-1 rounded-full bg-hover', className)}>
      <div className="h-full rounded-full bg-accent" style={{ width: `${part * 100}%` }} />
    </div>
  );
}
