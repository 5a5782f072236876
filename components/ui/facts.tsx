import type { ReactNode } from 'react';
import { printable } from '@/lib/format';
import { CopyButton } from './code';
import { Card, Section } from './page';

export function Facts({ children }: { children: ReactNode }): ReactNode {
  return (
    <Card>
      <dl className="@container divide-y">{children}</dl>
    </Card>
  );
}

/** `copy` is shown in monospace, with a button to copy it. */
export function Fact({ label, copy, children }: { label: ReactNode; copy?: string; children?: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[6.5rem_1fr] gap-x-4 px-3 py-2 wrap-anywhere @lg:grid-cols-[10rem_1fr]">
      <dt className="text-muted">{label}</dt>
      {copy === undefined ? (
        <dd>{children}</dd>
      ) : (
        <dd className="flex items-start justify-between gap-2">
          <span className="mono">{copy}</span>
          <span className="-my-1 flex">
            <CopyButton text={copy} />
          </span>
        </dd>
      )}
    </div>
  );
}

/** Labels or options. */
export function KeyValueSection({ title, values }: { title: string; values: Record<string, string> }): ReactNode {
  const entries = Object.entries(values).sort(([a], [b]) => a.localeCompare(b));
  return (
    <Section title={title}>
      <Card className="@container">
        {entries.length === 0 ? (
          <p className="px-3 py-2 text-muted">None</p>
        ) : (
          <dl className="mono divide-y wrap-anywhere">
            {entries.map(([key, value]) => (
              <div key={key} className="grid gap-x-4 px-3 py-2 @lg:grid-cols-[min(22rem,55%)_1fr]">
                <dt className="text-muted">{printable(key)}</dt>
                <dd>{printable(value)}</dd>
              </div>
            ))}
          </dl>
        )}
      </Card>
    </Section>
  );
}
