import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button';
import { AppLink } from '@/components/ui/links';
import { EmptyState } from '@/components/ui/states';

export function NotOnHost({ kind, name }: { kind: 'volume' | 'container' | 'network'; name: string }): ReactNode {
  return (
    <EmptyState
      isPage
      icon={SearchX}
      title={`There is no ${kind} named ${name}`}
      action={
        <AppLink href={`/${kind}s`} className={buttonClass()}>
          All {kind}s
        </AppLink>
      }
    >
      It may have been removed. If it comes back, it will appear here.
    </EmptyState>
  );
}
