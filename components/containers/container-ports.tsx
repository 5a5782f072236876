import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Section } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import type { Container, PublishedPort } from '@/lib/host/model';

const hostSide = ({ hostAddress, hostPort }: PublishedPort): string =>
  `${hostAddress.includes(':') ? `[${hostAddress}]` : hostAddress}:${hostPort ?? 'any'}`;

function Exposure({ address }: { address: string }): ReactNode {
  if (address === '0.0.0.0' || address === '::') return <Badge tone="warn">all interfaces</Badge>;
  return <Badge>{address.startsWith('127.') || address === '::1' ? 'loopback' : 'one address'}</Badge>;
}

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
  { id: 'exposure', header: 'Open on', cell: ({ hostAddress }) => <Exposure address={hostAddress} /> },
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
