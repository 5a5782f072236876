import type { ReactNode } from 'react';
import { AppLink } from '@/components/ui/links';
import { EmptyState } from '@/components/ui/states';

export default function NotFound(): ReactNode {
  return (
    <EmptyState isPage title="There is no such page">
      Go to the{' '}
      <AppLink href="/" className="link">
        overview
      </AppLink>
      , or press Ctrl+K to find a volume, container or network.
    </EmptyState>
  );
}
