import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/ui/facts';
import { InlineList } from '@/components/ui/inline-list';
import { ProjectLink } from '@/components/ui/links';
import { Section } from '@/components/ui/page';
import { RelativeTime } from '@/components/ui/relative-time';
import type { Network } from '@/lib/host/model';

export function NetworkDetails({ network }: { network: Network }): ReactNode {
  const ranges = network.subnets.flatMap(({ range }) => range ?? []);
  return (
    <Section title="Details">
      <Facts>
        <Fact label="Driver">{network.driver}</Fact>
        <Fact label="Scope">{network.scope}</Fact>
        <Fact label="Subnet">
          <InlineList className="mono" items={network.subnets.map(({ cidr }) => cidr)} />
        </Fact>
        <Fact label="Gateway">
          <InlineList className="mono" items={network.subnets.flatMap(({ gateway }) => gateway ?? [])} />
        </Fact>
        {ranges.length > 0 && (
          <Fact label="Address range">
            <InlineList className="mono" items={ranges} />
          </Fact>
        )}
        <Fact label="Internal">{network.internal ? 'Yes: no route to the outside' : 'No'}</Fact>
        <Fact label="DNS">{network.hasDns ? 'Yes: members have names' : 'No: members have no names'}</Fact>
        <Fact label="IPv6">{network.ipv6 ? 'Yes' : 'No'}</Fact>
        <Fact label="Project">
          <ProjectLink name={network.project} list="/networks" />
        </Fact>
        <Fact label="Created">
          <RelativeTime time={network.createdAt} />
        </Fact>
        <Fact label="ID" copy={network.id.slice(0, 12)} />
      </Facts>
    </Section>
  );
}
