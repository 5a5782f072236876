'use client';

import type { ReactNode } from 'react';
import { SubjectFindings } from '@/components/findings/subject-findings';
import { NotOnHost } from '@/components/host/not-on-host';
import { useHost } from '@/components/host/use-host';
import { KeyValueSection } from '@/components/ui/facts';
import { PageHeader, Stack } from '@/components/ui/page';
import type { Network } from '@/lib/host/model';
import { isolatesMembers, NetworkBadges } from './network-badges';
import { NetworkDetails } from './network-details';
import { NetworkMembers } from './network-members';

function describe(network: Network): string {
  if (network.driver === 'host') return "Members use the host's own network interfaces.";
  if (network.driver === 'null') return 'Members have no network at all, and cannot reach each other.';
  const within = isolatesMembers(network)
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
      />
      <SubjectFindings kind="network" name={name} />
      <Stack>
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
