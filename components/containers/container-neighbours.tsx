import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { Badge } from '@/components/ui/badge';
import { InlineList } from '@/components/ui/inline-list';
import { ContainerLink, NetworkLink, VolumeLink } from '@/components/ui/links';
import { Section } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import type { Container } from '@/lib/host/model';
import { neighboursOf, type Neighbour } from '@/lib/host/neighbours';

const COLUMNS: Column<Neighbour>[] = [
  {
    id: 'container',
    header: 'Container',
    width: '@3xl:w-1/4',
    cell: ({ container }) => <ContainerLink name={container.name} />,
  },
  {
    id: 'networks',
    header: 'Networks',
    cell: ({ networks, sameNamespace }) => (
      <div className="flex flex-wrap gap-x-3 gap-y-1">
        <InlineList items={networks}>{(name) => <NetworkLink name={name} className="font-normal!" />}</InlineList>
        {sameNamespace && <Badge title="One network namespace: they reach each other on localhost">localhost</Badge>}
      </div>
    ),
  },
  {
    id: 'volumes',
    header: 'Volumes',
    cell: ({ volumes }) => (
      <InlineList items={volumes}>{(name) => <VolumeLink name={name} className="font-normal!" />}</InlineList>
    ),
  },
];

export function ContainerNeighbours({ container }: { container: Container }): ReactNode {
  return (
    <Section title="Shares with">
      <Table
        label="Shares with"
        columns={COLUMNS}
        rows={neighboursOf(useHost(), container)}
        rowKey={(neighbour) => neighbour.container.id}
        empty="It shares no network and no volume with another container."
      />
    </Section>
  );
}
