import type { ReactNode } from 'react';
import { LastBackup } from '@/components/backups/last-backup';
import { Badge } from '@/components/ui/badge';
import { volumeHref } from '@/components/ui/hrefs';
import { AppLink, ContainerLink, ProjectLink, VolumeLink } from '@/components/ui/links';
import { RelativeTime } from '@/components/ui/relative-time';
import type { Column } from '@/components/ui/table';
import { isPlainVolume } from '@/lib/host/relations';
import type { VolumeRow } from '@/lib/volumes/rows';
import { SizeText } from './volume-size';

const USERS_SHOWN = 2;

function Users({ row: { volume, uses } }: { row: VolumeRow }): ReactNode {
  if (uses.length === 0) return <Badge>unused</Badge>;
  const more = uses.slice(USERS_SHOWN);
  return (
    <div className="flex items-center gap-2">
      <ul className="min-w-0">
        {uses.slice(0, USERS_SHOWN).map(({ container, mount }) => (
          <li key={container.id + mount.destination} className="flex h-6 items-center">
            <ContainerLink name={container.name} className="max-w-full shrink-0 truncate py-0.5 font-normal!" />
            <span className="mono mx-2 truncate text-muted" title={mount.destination}>
              {mount.destination}
            </span>
            {mount.readOnly && <Badge>read-only</Badge>}
          </li>
        ))}
      </ul>
      {more.length > 0 && (
        <AppLink
          href={volumeHref(volume.name)}
          params={{ tab: 'users' }}
          title={more.map(({ container }) => container.name).join(', ')}
          className="shrink-0 py-1 text-xs text-muted hover:text-accent"
        >
          +{more.length} more
        </AppLink>
      )}
    </div>
  );
}

export const VOLUME_COLUMNS: Column<VolumeRow>[] = [
  {
    id: 'name',
    header: 'Name',
    sortFirst: 'asc',
    cell: ({ volume, uses }) => (
      <>
        <VolumeLink name={volume.name} />
        {volume.anonymous && uses.length === 0 && <Badge className="ml-2">anonymous</Badge>}
        <p className="truncate text-xs text-muted @lg:hidden">
          {[...new Set(uses.map(({ container }) => container.name))].join(', ') || 'unused'}
        </p>
      </>
    ),
  },
  {
    id: 'users',
    header: 'Used by',
    width: 'w-2/5 @3xl:w-1/3 @5xl:w-[29%]',
    sortFirst: 'desc',
    showFrom: 'sm',
    cell: (row) => <Users row={row} />,
  },
  {
    id: 'project',
    header: 'Project',
    sortFirst: 'asc',
    width: 'w-28',
    showFrom: 'md',
    cell: ({ project }) => <ProjectLink name={project} list="/volumes" />,
  },
  {
    id: 'driver',
    header: 'Driver',
    sortFirst: 'asc',
    width: 'w-24',
    showFrom: 'lg',
    cell: ({ volume }) => (
      <span className="text-muted">
        {volume.driver}
        {volume.options.type && volume.options.type !== 'none' && ` · ${volume.options.type}`}
      </span>
    ),
  },
  {
    id: 'created',
    header: 'Created',
    sortFirst: 'desc',
    width: 'w-29',
    showFrom: 'lg',
    cell: ({ volume }) => <RelativeTime time={volume.createdAt} className="text-muted" />,
  },
  {
    id: 'backup',
    header: 'Last backup',
    width: 'w-29',
    showFrom: 'md',
    cell: ({ volume }) => <LastBackup volume={volume.name} />,
  },
  {
    id: 'size',
    header: 'Size',
    sortFirst: 'desc',
    width: 'w-28',
    align: 'right',
    cell: ({ volume, size }) => (
      <>
        <p>
          <SizeText size={size} expected={isPlainVolume(volume)} />
        </p>
        {size && (
          <p className="text-xs text-muted">
            <span className="sr-only">measured </span>
            <RelativeTime time={size.measuredAt} />
          </p>
        )}
      </>
    ),
  },
];
