import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { Callout } from '@/components/ui/callout';
import { formatList } from '@/lib/format';
import { isActive, volumeUses } from '@/lib/host/relations';
import type { FileSource } from '../source';

/** Readers count too: a server can lose the file that it is serving. */
export function InUseWarning({ source, children }: { source: FileSource; children?: ReactNode }): ReactNode {
  const running = volumeUses(useHost(), source.volume ?? '').filter(({ container }) => isActive(container.state));
  const names = [...new Set(running.map(({ container }) => container.name))];
  if (names.length === 0) return null;
  return (
    <Callout
      tone="warn"
      title={`${formatList(names)} ${names.length === 1 ? 'is running and uses' : 'are running and use'} this volume`}
    >
      {children ??
        `A program that has a file open keeps the old one until it opens the file again${source.writers.length > 0 ? ', and may write over your change' : ''}.`}
    </Callout>
  );
}
