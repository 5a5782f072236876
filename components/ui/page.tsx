import clsx from 'clsx';
import { useId, type ComponentProps, type ReactNode } from 'react';
import { AppLink } from './links';

interface PageHeaderProps {
  title: ReactNode;
  parent?: { label: string; href: string };
  badges?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, parent, badges, description, actions }: PageHeaderProps): ReactNode {
  return (
    <div className="mb-5 flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 flex-[1_1_20rem]">
        <div className="flex min-h-8 flex-wrap items-center gap-x-2 text-xl tracking-tight">
          {parent && (
            <span className="text-muted">
              <AppLink href={parent.href} className="mr-2 hover:text-ink">
                {parent.label}
              </AppLink>
              <span aria-hidden className="text-line-strong">
                /
              </span>
            </span>
          )}
          <h1 className="font-semibold wrap-anywhere">{title}</h1>
          {badges}
        </div>
        {description && <div className="mt-1 text-muted wrap-anywhere">{description}</div>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </div>
  );
}

/** A column of sections. */
export function Stack({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div className={clsx('grid grid-cols-1 content-start gap-7', className)} {...props} />;
}

export function Card({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div className={clsx('min-w-0 overflow-clip rounded-lg border', className)} {...props} />;
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Section({ title, description, actions, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className="min-w-0">
      <div className="mb-2 flex flex-wrap items-end justify-between gap-2">
        <div>
          <h2 id={id} className="text-[14px] font-semibold">
            {title}
          </h2>
          {description && <p className="text-muted">{description}</p>}
        </div>
        {actions}
      </div>
      {children}
    </section>
  );
}
