import type { ReactNode } from 'react';
import { volumeHref } from '@/components/ui/hrefs';
import { AppLink } from '@/components/ui/links';
import { RelativeTime } from '@/components/ui/relative-time';
import { Skeleton } from '@/components/ui/states';
import { useLatestBackups } from './queries';

export function LastBackup({ volume }: { volume: string }): ReactNode {
  const { data, error } = useLatestBackups();
  if (!data && !error) return <Skeleton className="w-12" />;
  const backup = data?.get(volume);
  if (!backup)
    return (
      <span className="text-muted" title={error?.message}>
        {data ? 'none' : 'unknown'}
      </span>
    );
  return (
    <AppLink href={volumeHref(volume)} params={{ tab: 'backups' }} className="py-1 hover:text-accent">
      <RelativeTime time={backup.createdAt} />
    </AppLink>
  );
}
