import clsx from 'clsx';
import { Check, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount, pluralize } from '@/lib/format';
import { Button } from './button';
import { Select } from './form';
import { EmptyState } from './states';
import { setUrlParams } from './use-url-state';

/** The row of filters above a list, ending in how many rows they let through. */
export function FilterBar({
  shown,
  total,
  noun,
  children,
}: {
  shown: number;
  total: number;
  noun: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div role="search" className="mb-3 flex flex-wrap items-center gap-2">
      {children}
      <p role="status" className="ml-auto text-muted">
        {shown !== total && `${formatCount(shown)} of `}
        {pluralize(total, noun)}
      </p>
    </div>
  );
}

export function FilterToggle({
  label,
  on,
  onChange,
}: {
  label: string;
  on: boolean;
  onChange: (on: boolean) => void;
}): ReactNode {
  return (
    <Button
      aria-pressed={on}
      icon={on ? Check : undefined}
      onClick={() => onChange(!on)}
      className={clsx('font-normal', on && 'border-accent/40! bg-accent-soft! text-accent')}
    >
      {label}
    </Button>
  );
}

export function ProjectFilter({
  projects,
  value,
  onChange,
}: {
  projects: (string | null)[];
  value: string;
  onChange: (project: string) => void;
}): ReactNode {
  const names = [...new Set([...projects, value])].filter((name): name is string => Boolean(name)).sort();
  return (
    <Select aria-label="Project" value={value} onChange={({ target }) => onChange(target.value)}>
      <option value="">All projects</option>
      {names.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </Select>
  );
}

/** `params` are the query parameters that hold the filters. */
export function NoMatches({ params }: { params: string[] }): ReactNode {
  const clear = (): void => setUrlParams(Object.fromEntries(params.map((name) => [name, null])));
  return (
    <EmptyState
      icon={SearchX}
      title="Nothing matches these filters"
      action={<Button onClick={clear}>Clear filters</Button>}
    />
  );
}
