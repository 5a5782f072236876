import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { AppLink, VolumeLink } from '@/components/ui/links';
import { Section } from '@/components/ui/page';
import { ShareBar } from '@/components/ui/states';
import { Table, type Column } from '@/components/ui/table';
import { SizeText } from '@/components/volumes/volume-size';
import { isPlainVolume } from '@/lib/host/relations';
import { sortVolumes, type VolumeRow } from '@/lib/volumes/rows';

const SHOWN = 8;

const columnsFor = (largest: number): Column<VolumeRow>[] => [
  {
    id: 'name',
    header: 'Volume',
    cell: ({ volume, uses }) => (
      <div className="flex items-center gap-2">
        <VolumeLink name={volume.name} className="truncate" />
        {uses.length === 0 && <Badge>unused</Badge>}
      </div>
    ),
  },
  {
    id: 'size',
    header: 'Size',
    width: 'w-24 @lg:w-56',
    align: 'right',
    cell: ({ volume, size }) => (
      <div className="flex items-center gap-2">
        <ShareBar part={(size?.bytes ?? 0) / largest} className="@max-lg:hidden" />
        <span className="w-18">
          <SizeText size={size} expected={isPlainVolume(volume)} />
        </span>
      </div>
    ),
  },
];

export function LargestVolumes({ volumes }: { volumes: VolumeRow[] }): ReactNode {
  const rows = sortVolumes(volumes, { key: 'size', order: 'desc' }).slice(0, SHOWN);
  return (
    <Section
      title="Largest volumes"
      actions={
        <AppLink href="/volumes?sort=size&order=desc" className="link">
          All by size
        </AppLink>
      }
    >
      <Table
        label="Largest volumes"
        columns={columnsFor(rows[0]?.size?.bytes || 1)}
        rows={rows}
        rowKey={({ volume }) => volume.name}
        empty="This host has no volumes."
      />
    </Section>
  );
}
