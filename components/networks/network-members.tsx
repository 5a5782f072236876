import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { StateBadge } from '@/components/ui/container-state';
import { ContainerLink } from '@/components/ui/links';
import { Section } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import type { Network } from '@/lib/host/model';
import { networkGuests } from '@/lib/host/neighbours';
import { networkMembers, type Membership } from '@/lib/host/relations';
import { takesContainers } from '@/lib/networks/joining';
import { EndpointAddresses, EndpointNames } from './endpoint-cells';
import { ConnectButton, DISCONNECT_COLUMN } from './membership-buttons';

const COLUMNS: Column<Membership>[] = [
  {
    id: 'container',
    header: 'Container',
    width: '@3xl:w-1/4',
    cell: (member) => (
      <>
        <ContainerLink name={member.container.name} />
        <div className="pl-3.5 @lg:hidden">
          <EndpointAddresses {...member} />
        </div>
      </>
    ),
  },
  {
    id: 'state',
    header: 'State',
    width: 'w-28',
    showFrom: 'md',
    cell: ({ container }) => <StateBadge state={container.state} />,
  },
  {
    id: 'addresses',
    header: 'Addresses',
    width: '@3xl:w-1/5',
    showFrom: 'sm',
    cell: (member) => <EndpointAddresses {...member} />,
  },
  { id: 'names', header: 'Answers to', cell: (member) => <EndpointNames {...member} /> },
  DISCONNECT_COLUMN,
];

export function NetworkMembers({ network }: { network: Network }): ReactNode {
  const host = useHost();
  return (
    <Section
      title="Members"
      actions={takesContainers(network) && <ConnectButton network={network.name} label="Connect a container" />}
    >
      <Table
        label="Members"
        columns={COLUMNS}
        rows={networkMembers(host, network.name)}
        rowKey={({ container }) => container.id}
        empty="No container is on this network, running or stopped."
      />
      {networkGuests(host, network.name).map(({ container, owner }) => (
        <p key={container.id} className="mt-2 px-3">
          <ContainerLink name={container.name} />{' '}
          <span className="text-muted">
            is also here, inside the network namespace of {owner.name}, with no name or address of its own.
          </span>
        </p>
      ))}
    </Section>
  );
}
