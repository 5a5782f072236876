import { Database, Network } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ItemKind } from '@/lib/cleanup/model';

/** An anonymous volume's name, cut as Docker cuts ids. */
export const shortName = (name: string): string => (/^[0-9a-f]{64}$/.test(name) ? name.slice(0, 12) : name);

/** For something that may be gone, and so has no page. */
export function ItemName({ kind, name, children }: { kind: ItemKind; name: string; children?: ReactNode }): ReactNode {
  const Icon = kind === 'volume' ? Database : Network;
  return (
    <span className="flex items-start gap-2">
      <Icon role="img" aria-label={kind} className="mt-0.5 text-muted" />
      <span className="min-w-0">
        <span className="font-medium" title={name}>
          {shortName(name)}
        </span>
        {children && <span className="block text-xs text-muted">{children}</span>}
      </span>
    </span>
  );
}
