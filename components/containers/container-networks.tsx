import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { EndpointAddresses, EndpointNames } from '@/components/networks/endpoint-cells';
import { ConnectButton, DISCONNECT_COLUMN } from '@/components/networks/membership-buttons';
import { Callout } from '@/components/ui/callout';
import { ContainerLink, NetworkLink } from '@/components/ui/links';
import { Section } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import type { Container } from '@/lib/host/model';
import { namespaceOwner, type Membership } from '@/lib/host/relations';
import { whyFixed } from '@/lib/networks/joining';

const COLUMNS: Column<Membership>[] = [
  {
    id: 'network',
    header: 'Network',
    width: '@3xl:w-1/4',
    cell: (member) => (
      <>
        <NetworkLink name={member.endpoint.network} />
        <div className="@lg:hidden">
          <EndpointAddresses {...member} />
        </div>
      </>
    ),
  },
  {
    id: 'addresses',
    header: 'Addresses',
    showFrom: 'sm',
    width: '@3xl:w-1/5',
    cell: (member) => <EndpointAddresses {...member} />,
  },
  { id: 'names', header: 'Answers to', cell: (member) => <EndpointNames {...member} /> },
  DISCONNECT_COLUMN,
];

function noNetworksBecause(owner: Container | undefined): string {
  if (!owner) return 'The container whose networks it used is gone, so it cannot start.';
  if (owner.networkMode.kind === 'host') return "Network mode host: it uses the host's own interfaces and ports.";
  if (owner.networkMode.kind === 'none') return 'Network mode none: it has only its own loopback interface.';
  return 'It is on no network.';
}

export function ContainerNetworks({ container }: { container: Container }): ReactNode {
  const owner = namespaceOwner(useHost(), container);
  const rows =
    owner?.endpoints
      .filter(({ network }) => network !== 'none' && network !== 'host')
      .map((endpoint) => ({ container: owner, endpoint })) ?? [];
  return (
    <Section
      title="Networks"
      actions={!whyFixed(container) && <ConnectButton container={container.name} label="Connect to a network" />}
    >
      {owner && owner.id !== container.id && (
        <Callout className="mb-2">
          It shares the network namespace of <ContainerLink name={owner.name} />, whose addresses and names these are.
          Its own name does not resolve.
        </Callout>
      )}
      <Table
        label="Networks"
        columns={COLUMNS}
        rows={rows}
        rowKey={({ endpoint }) => endpoint.network}
        empty={noNetworksBecause(owner)}
      />
    </Section>
  );
}
