import clsx from 'clsx';
import type { ReactNode } from 'react';

/** Items side by side, or a dash for none. With `most`, it stays on one line and counts the rest. */
export function InlineList({
  items,
  most,
  className,
  children = (item) => item,
}: {
  items: string[];
  most?: number;
  className?: string;
  children?: (item: string) => ReactNode;
}): ReactNode {
  if (items.length === 0) return <span className="text-muted">—</span>;
  const rest = most === undefined ? [] : items.slice(most);
  return (
    <ul className={clsx('flex gap-x-3 gap-y-1', most === undefined && 'flex-wrap', className)}>
      {items.slice(0, most).map((item) => (
        <li key={item} className={most === undefined ? 'min-w-0' : 'truncate'}>
          {children(item)}
        </li>
      ))}
      {rest.length > 0 && (
        <li className="shrink-0 text-muted" title={rest.join(', ')}>
          +{rest.length}
        </li>
      )}
    </ul>
  );
}
