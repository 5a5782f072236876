'use client';

import type { ReactNode } from 'react';
import { SubjectFindings } from '@/components/findings/subject-findings';
import { NotOnHost } from '@/components/host/not-on-host';
import { useHost } from '@/components/host/use-host';
import { buttonClass } from '@/components/ui/button';
import { KeyValueSection } from '@/components/ui/facts';
import { AppLink } from '@/components/ui/links';
import { PageHeader, Stack } from '@/components/ui/page';
import type { Network } from '@/lib/host/model';
import { blocksNeighbours } from '@/lib/reach/stack';
import { RemoveNetworkButton } from './network-actions';
import { NetworkBadges } from './network-badges';
import { NetworkDetails } from './network-details';
import { NetworkMembers } from './network-members';
import { NetworkServices } from './network-services';

function describe(network: Network): string {
  if (network.driver === 'host') return "Members use the host's own network interfaces.";
  if (network.driver === 'null') return 'Members have no network at all, and cannot reach each other.';
  if (network.name === 'ingress') return "Carries traffic from Swarm's published ports to their services.";
  const within = blocksNeighbours(network)
    ? 'Traffic between members is dropped (enable_icc=false).'
    : network.hasDns
      ? 'Members reach each other by name.'
      : 'Members reach each other by address only: this network has no DNS.';
  return network.internal ? `${within} It has no route to the outside.` : within;
}

export function NetworkPage({ name }: { name: string }): ReactNode {
  const network = useHost().networks.find((candidate) => candidate.name === name);
  if (!network) return <NotOnHost kind="network" name={name} />;
  return (
    <>
      <PageHeader
        parent={{ label: 'Networks', href: '/networks' }}
        title={name}
        badges={<NetworkBadges network={network} />}
        description={describe(network)}
        actions={
          <>
            <AppLink href="/reach" params={{ scope: `network:${name}` }} className={buttonClass()}>
              Who reaches whom
            </AppLink>
            <AppLink href="/map" params={{ focus: `network:${name}` }} className={buttonClass()}>
              Show on map
            </AppLink>
            <RemoveNetworkButton network={network} />
          </>
        }
      />
      <SubjectFindings kind="network" name={name} />
      <Stack>
        <NetworkServices network={network} />
        <NetworkMembers network={network} />
        <Stack className="xl:grid-cols-2">
          <NetworkDetails network={network} />
          <Stack>
            <KeyValueSection title="Labels" values={network.labels} />
            <KeyValueSection title="Driver options" values={network.options} />
          </Stack>
        </Stack>
      </Stack>
    </>
  );
}
