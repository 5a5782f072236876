import { Box, Boxes, Database, Network } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortName } from '@/components/cleanup/item-name';
import { containerHref, networkHref, volumeHref } from '@/components/ui/hrefs';
import { AppLink } from '@/components/ui/links';
import type { Subject } from '@/lib/findings/model';
import { formatCount } from '@/lib/format';

const MOST = 6;

const KINDS = {
  container: { icon: Box, href: containerHref },
  volume: { icon: Database, href: volumeHref },
  network: { icon: Network, href: networkHref },
  service: { icon: Boxes, href: undefined },
};

export function SubjectLinks({ about }: { about: Subject[] }): ReactNode {
  if (about.length === 0) return null;
  return (
    <div className="flex flex-wrap gap-x-3 gap-y-1 text-xs text-muted">
      {about.slice(0, MOST).map(({ kind, name }) => {
        const { icon: Icon, href } = KINDS[kind];
        const label = shortName(name);
        return (
          <span key={`${kind} ${name}`} title={`The ${kind} ${name}`} className="flex min-w-0 items-center gap-1">
            <Icon className="size-3.5" />
            {href ? (
              <AppLink href={href(name)} className="truncate py-1 font-medium text-ink quiet-link">
                {label}
              </AppLink>
            ) : (
              label
            )}
          </span>
        );
      })}
      {about.length > MOST && <span className="py-1">and {formatCount(about.length - MOST)} more</span>}
    </div>
  );
}
