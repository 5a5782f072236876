import { Tabs as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { Badge } from './badge';
import { useUrlState } from './use-url-state';

export interface Tab {
  id: string;
  label: string;
  count?: number;
  /** Mounted only while its tab is open. */
  content: ReactNode;
}

/** The open tab is in the URL; the first is the default. */
export function Tabs({ label, tabs, param = 'tab' }: { label: string; tabs: Tab[]; param?: string }): ReactNode {
  const [wanted, open] = useUrlState(param, tabs[0]?.id, 'push');
  const current = tabs.find(({ id }) => id === wanted) ?? tabs[0];
  return (
    <Primitive.Root value={current?.id} onValueChange={open} activationMode="manual">
      <Primitive.List
        aria-label={label}
        className="mb-4 flex gap-1 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)]"
      >
        {tabs.map(({ id, label: text, count }) => (
          <Primitive.Trigger
            key={id}
            value={id}
            className="flex h-9 shrink-0 items-center gap-1.5 border-b-2 border-transparent px-2.5 font-medium text-muted -outline-offset-2 hover:text-ink data-[state=active]:border-accent data-[state=active]:text-ink"
          >
            {text} {count !== undefined && <Badge>{count}</Badge>}
          </Primitive.Trigger>
        ))}
      </Primitive.List>
      {tabs.map(({ id, content }) => (
        <Primitive.Content key={id} value={id} tabIndex={-1} className="outline-none">
          {content}
        </Primitive.Content>
      ))}
    </Primitive.Root>
  );
}
