import type { ReactNode } from 'react';
import { AccessBadge } from '@/components/ui/badge';
import { VolumeLink } from '@/components/ui/links';
import { Section } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import type { Container, Mount } from '@/lib/host/model';
import { sortBy } from '@/lib/sort';

function Source({ mount: { type, source, subpath, tmpfsOptions } }: { mount: Mount }): ReactNode {
  if (type === 'tmpfs')
    return <span className="text-muted">memory {tmpfsOptions && <span className="mono">({tmpfsOptions})</span>}</span>;
  return (
    <>
      {type === 'volume' ? (
        <VolumeLink name={source} path={subpath ? `/${subpath}` : undefined} />
      ) : (
        <span className="mono">{source}</span>
      )}
      {subpath && <span className="mono text-muted"> /{subpath}</span>}
    </>
  );
}

const COLUMNS: Column<Mount>[] = [
  {
    id: 'destination',
    header: 'Path in container',
    width: '@3xl:w-1/4',
    cell: (mount) => (
      <>
        <span className="mono">{mount.destination}</span>
        <p className="@lg:hidden">
          <Source mount={mount} />
        </p>
      </>
    ),
  },
  { id: 'type', header: 'Type', width: 'w-24', showFrom: 'sm', cell: ({ type }) => type },
  { id: 'source', header: 'Source', showFrom: 'sm', cell: (mount) => <Source mount={mount} /> },
  { id: 'access', header: 'Access', width: 'w-26', cell: ({ readOnly }) => <AccessBadge readOnly={readOnly} /> },
];

export function ContainerMounts({ container }: { container: Container }): ReactNode {
  return (
    <Section title="Mounts">
      <Table
        label="Mounts"
        columns={COLUMNS}
        rows={sortBy(container.mounts, ({ destination }) => destination, 'asc')}
        rowKey={({ destination }) => destination}
        empty="No mounts: whatever it writes is lost when the container is removed."
      />
    </Section>
  );
}
