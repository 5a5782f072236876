'use client';

import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { FilterBar, NoMatches, ProjectFilter } from '@/components/ui/filters';
import { SearchInput } from '@/components/ui/form';
import { InlineList } from '@/components/ui/inline-list';
import { ContainerLink, NetworkLink } from '@/components/ui/links';
import { PageHeader } from '@/components/ui/page';
import type { Column } from '@/components/ui/table';
import { useUrlSort, useUrlState } from '@/components/ui/use-url-state';
import { VirtualTable } from '@/components/ui/virtual-table';
import { matchesText } from '@/lib/filter';
import type { Network } from '@/lib/host/model';
import { networkMembers } from '@/lib/host/relations';
import { sortBy } from '@/lib/sort';
import { CreateNetworkButton } from './network-actions';
import { NetworkBadges } from './network-badges';

type Row = Network & { members: string[] };

const COLUMNS: Column<Row>[] = [
  {
    id: 'name',
    header: 'Name',
    sortFirst: 'asc',
    cell: (network) => (
      <div className="flex items-center gap-2">
        <NetworkLink name={network.name} className="truncate" />
        <NetworkBadges network={network} />
      </div>
    ),
  },
  {
    id: 'driver',
    header: 'Driver',
    sortFirst: 'asc',
    width: 'w-32',
    showFrom: 'md',
    cell: ({ driver, scope }) => (
      <>
        {driver} <span className="text-muted">· {scope}</span>
      </>
    ),
  },
  {
    id: 'subnet',
    header: 'Subnet',
    width: 'w-40',
    showFrom: 'sm',
    cell: ({ subnets }) => <InlineList className="mono" most={1} items={subnets.map(({ cidr }) => cidr)} />,
  },
  {
    id: 'gateway',
    header: 'Gateway',
    width: 'w-32',
    showFrom: 'lg',
    cell: ({ subnets }) => (
      <InlineList className="mono" most={1} items={subnets.flatMap(({ gateway }) => gateway ?? [])} />
    ),
  },
  {
    id: 'dns',
    header: 'DNS',
    width: 'w-14',
    showFrom: 'sm',
    cell: ({ hasDns }) => (hasDns ? 'Yes' : <span className="text-muted">No</span>),
  },
  {
    id: 'members',
    header: 'Members',
    sortFirst: 'desc',
    width: 'w-24 @3xl:w-[32%]',
    cell: ({ members }) => (
      <>
        <span className="@3xl:hidden">{members.length}</span>
        <div className="@max-3xl:hidden">
          <InlineList most={2} items={members}>
            {(name) => <ContainerLink name={name} className="font-normal!" />}
          </InlineList>
        </div>
      </>
    ),
  },
];

export function NetworkList(): ReactNode {
  const host = useHost();
  const [text, setText] = useUrlState('q');
  const [project, setProject] = useUrlState('project');
  const [sort, setSort] = useUrlSort(['name', 'driver', 'members']);
  const found = host.networks
    .map((network): Row => ({
      ...network,
      members: networkMembers(host, network.name).map(({ container }) => container.name),
    }))
    .filter(
      (row) =>
        (!project || row.project === project) &&
        matchesText(text, [row.name, row.driver, ...row.subnets.map(({ cidr }) => cidr), ...row.members]),
    );
  const rows = sortBy(found, (row) => (sort.key === 'members' ? row.members.length : row[sort.key]), sort.order);
  return (
    <>
      <PageHeader
        title="Networks"
        description="Stopped containers count as members: they cannot start without their networks."
        actions={<CreateNetworkButton />}
      />
      <FilterBar shown={rows.length} total={host.networks.length} noun="network">
        <SearchInput label="Filter networks" value={text} onChange={setText} className="w-full sm:w-64" />
        <ProjectFilter
          projects={host.networks.map((network) => network.project)}
          value={project}
          onChange={setProject}
        />
      </FilterBar>
      <VirtualTable
        label="Networks"
        columns={COLUMNS}
        rows={rows}
        rowKey={({ id }) => id}
        sort={sort}
        onSort={setSort}
        empty={<NoMatches params={['q', 'project']} />}
      />
    </>
  );
}
