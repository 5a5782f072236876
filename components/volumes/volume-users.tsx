import { Box } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccessBadge } from '@/components/ui/badge';
import { StateBadge } from '@/components/ui/container-state';
import { ContainerLink } from '@/components/ui/links';
import { EmptyState } from '@/components/ui/states';
import { Table, type Column } from '@/components/ui/table';
import type { VolumeUse } from '@/lib/host/relations';

function MountedAt({ mount }: VolumeUse): ReactNode {
  return (
    <>
      <span className="mono">{mount.destination}</span>
      {mount.subpath && (
        <p className="text-muted">
          only <span className="mono">{mount.subpath}</span>
        </p>
      )}
    </>
  );
}

const COLUMNS: Column<VolumeUse>[] = [
  {
    id: 'container',
    header: 'Container',
    cell: (use) => (
      <>
        <ContainerLink name={use.container.name} />
        <div className="pl-3.5 @lg:hidden">
          <MountedAt {...use} />
        </div>
      </>
    ),
  },
  {
    id: 'state',
    header: 'State',
    width: 'w-28',
    showFrom: 'sm',
    cell: ({ container }) => <StateBadge state={container.state} />,
  },
  {
    id: 'destination',
    header: 'Mounted at',
    showFrom: 'sm',
    cell: (use) => <MountedAt {...use} />,
  },
  {
    id: 'image',
    header: 'Image',
    showFrom: 'md',
    cell: ({ container }) => <span className="mono text-muted">{container.image}</span>,
  },
  { id: 'access', header: 'Access', width: 'w-26', cell: ({ mount }) => <AccessBadge readOnly={mount.readOnly} /> },
];

export function VolumeUsers({ uses }: { uses: VolumeUse[] }): ReactNode {
  return (
    <Table
      label="Containers that use this volume"
      columns={COLUMNS}
      rows={uses}
      rowKey={({ container, mount }) => container.id + mount.destination}
      empty={
        <EmptyState icon={Box} title="No container uses this volume">
          Not even a stopped one. A Compose project that is down may still expect it.
        </EmptyState>
      }
    />
  );
}
