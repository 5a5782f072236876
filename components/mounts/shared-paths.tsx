import { FolderTree } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccessBadge } from '@/components/ui/badge';
import { ContainerLink } from '@/components/ui/links';
import { Card, Section, Stack } from '@/components/ui/page';
import { EmptyState } from '@/components/ui/states';
import { Table, type Column } from '@/components/ui/table';
import { formatCount, pluralize, printable } from '@/lib/format';
import { mountKey, type MountRow } from '@/lib/mounts/rows';
import { overlapsWith, type Overlap, type SharedHostPath } from '@/lib/mounts/sharing';
import { DestinationLink, MountSource } from './mount-cells';

const RELATIONS = { same: 'the same path', inside: 'a path inside it', around: 'a folder that holds it' };

const COLUMNS: Column<Overlap>[] = [
  { id: 'container', header: 'Container', cell: ({ row }) => <ContainerLink name={row.container.name} /> },
  {
    id: 'source',
    header: 'Mounts',
    width: '@3xl:w-2/5',
    cell: ({ row, relation }) => (
      <>
        <MountSource mount={row.mount} />
        <p className="text-xs text-muted">
          {RELATIONS[relation]}
          {row.volume && <span className="mono"> ({printable(row.hostPath ?? '')})</span>}
        </p>
      </>
    ),
  },
  { id: 'destination', header: 'At', showFrom: 'sm', cell: ({ row }) => <DestinationLink row={row} /> },
  { id: 'access', header: 'Access', width: 'w-26', cell: ({ row }) => <AccessBadge readOnly={row.mount.readOnly} /> },
];

export function OverlapTable({ label, overlaps }: { label: string; overlaps: Overlap[] }): ReactNode {
  return <Table label={label} columns={COLUMNS} rows={overlaps} rowKey={({ row }) => mountKey(row)} />;
}

const countContainers = (rows: MountRow[]): number => new Set(rows.map(({ container }) => container.id)).size;

export function SharedPaths({ groups }: { groups: SharedHostPath[] }): ReactNode {
  if (groups.length === 0)
    return (
      <Card>
        <EmptyState icon={FolderTree} title="No two containers share a host path">
          Nor does one mount a path that lies inside another’s.
        </EmptyState>
      </Card>
    );
  return (
    <Stack className="wrap-anywhere">
      {groups.map((group) => {
        const [{ path }] = group;
        const rows = group.flatMap((use) => use.rows);
        const writers = countContainers(rows.filter(({ mount }) => !mount.readOnly));
        const summary = `${pluralize(countContainers(rows), 'container')} reach these files, and ${writers ? formatCount(writers) : 'none'} can write.`;
        return (
          <Section key={path} title={printable(path)} description={summary}>
            <OverlapTable label={`Containers that share ${path}`} overlaps={overlapsWith(rows, path)} />
          </Section>
        );
      })}
    </Stack>
  );
}
