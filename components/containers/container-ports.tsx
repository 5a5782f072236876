import type { ReactNode } from 'react';
import { ExposureBadge } from '@/components/ports/exposure-badge';
import { Section } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import type { Container, PublishedPort } from '@/lib/host/model';
import { exposureOf } from '@/lib/networks/ports';

const hostSide = ({ hostAddress, hostPort }: PublishedPort): string =>
  `${hostAddress.includes(':') ? `[${hostAddress}]` : hostAddress}:${hostPort ?? 'any'}`;

const COLUMNS: Column<PublishedPort>[] = [
  {
    id: 'host',
    header: 'On the host',
    width: 'w-2/5 @3xl:w-1/4',
    cell: (port) => <span className="mono">{hostSide(port)}</span>,
  },
  {
    id: 'container',
    header: 'In container',
    width: 'w-1/4 @3xl:w-1/5',
    cell: ({ containerPort, protocol }) => (
      <span className="mono">
        {containerPort}/{protocol}
      </span>
    ),
  },
  {
    id: 'exposure',
    header: 'Open on',
    cell: ({ hostAddress }) => <ExposureBadge exposure={exposureOf(hostAddress)} />,
  },
];

export function ContainerPorts({ container }: { container: Container }): ReactNode {
  return (
    <Section title="Published ports">
      <Table
        label="Published ports"
        columns={COLUMNS}
        rows={container.ports}
        rowKey={(port) => `${hostSide(port)} ${port.containerPort}/${port.protocol}`}
        empty="It publishes no port."
      />
    </Section>
  );
}
