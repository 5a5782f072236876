import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { DestinationLink, MountSource } from '@/components/mounts/mount-cells';
import { MountDialog } from '@/components/mounts/mount-dialog';
import { AccessBadge } from '@/components/ui/badge';
import { Section } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import type { Container } from '@/lib/host/model';
import { containerMountRows, mountKey, type MountRow } from '@/lib/mounts/rows';

const COLUMNS: Column<MountRow>[] = [
  {
    id: 'destination',
    header: 'Path in container',
    width: '@3xl:w-1/4',
    cell: (row) => (
      <>
        <DestinationLink row={row} />
        <p className="@lg:hidden">
          <MountSource mount={row.mount} />
        </p>
      </>
    ),
  },
  { id: 'type', header: 'Type', width: 'w-24', showFrom: 'sm', cell: ({ mount }) => mount.type },
  { id: 'source', header: 'Source', showFrom: 'sm', cell: ({ mount }) => <MountSource mount={mount} /> },
  { id: 'access', header: 'Access', width: 'w-26', cell: ({ mount }) => <AccessBadge readOnly={mount.readOnly} /> },
];

export function ContainerMounts({ container }: { container: Container }): ReactNode {
  return (
    <Section title="Mounts">
      <Table
        label="Mounts"
        columns={COLUMNS}
        rows={containerMountRows(useHost(), container)}
        rowKey={mountKey}
        empty="No mounts: whatever it writes is lost when the container is removed."
      />
      <MountDialog />
    </Section>
  );
}
