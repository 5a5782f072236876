import type { ComponentProps, ReactNode } from 'react';
import { pathChanges } from '@/components/files/entry-name';
import { ViewLink } from '@/components/ui/links';
import type { SpaceNode } from '@/lib/files/space';

/** A folder opens in this view, and anything else in the file browser, which is the page's first tab. */
export function SpaceLink({
  to,
  ...props
}: Omit<ComponentProps<'a'>, 'href'> & { to: Pick<SpaceNode, 'path' | 'type'> }): ReactNode {
  return <ViewLink changes={{ ...pathChanges(to.path), ...(to.type !== 'directory' && { tab: null }) }} {...props} />;
}
