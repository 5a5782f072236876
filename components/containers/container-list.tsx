'use client';

import { Box } from 'lucide-react';
import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { StateBadge } from '@/components/ui/container-state';
import { FilterBar, FilterToggle, NoMatches, ProjectFilter } from '@/components/ui/filters';
import { SearchInput } from '@/components/ui/form';
import { InlineList } from '@/components/ui/inline-list';
import { ContainerLink, NetworkLink, ProjectLink, VolumeLink } from '@/components/ui/links';
import { PageHeader } from '@/components/ui/page';
import { EmptyState } from '@/components/ui/states';
import type { Column } from '@/components/ui/table';
import { useUrlFlag, useUrlSort, useUrlState } from '@/components/ui/use-url-state';
import { VirtualTable } from '@/components/ui/virtual-table';
import { matchesText } from '@/lib/filter';
import type { Container, HostSnapshot } from '@/lib/host/model';
import { networksOf, volumesOf } from '@/lib/host/neighbours';
import { endpointAddresses, isActive } from '@/lib/host/relations';
import { sortBy } from '@/lib/sort';

const portsOf = ({ ports }: Container): string[] => [
  ...new Set(ports.map(({ hostPort, containerPort }) => `${hostPort ?? 'any'}→${containerPort}`)),
];

const columnsFor = (host: HostSnapshot): Column<Container>[] => [
  {
    id: 'name',
    header: 'Name',
    sortFirst: 'asc',
    cell: ({ name, image }) => (
      <>
        <ContainerLink name={name} />
        <p className="truncate pl-3.5 text-xs text-muted" title={image}>
          {image}
        </p>
      </>
    ),
  },
  { id: 'state', header: 'State', sortFirst: 'desc', width: 'w-26', cell: ({ state }) => <StateBadge state={state} /> },
  {
    id: 'project',
    header: 'Project',
    sortFirst: 'asc',
    width: 'w-28',
    showFrom: 'lg',
    cell: ({ project }) => <ProjectLink name={project} list="/containers" />,
  },
  {
    id: 'networks',
    header: 'Networks',
    showFrom: 'sm',
    cell: (container) => (
      <InlineList most={2} items={networksOf(host, container)}>
        {(name) => <NetworkLink name={name} className="font-normal!" />}
      </InlineList>
    ),
  },
  {
    id: 'volumes',
    header: 'Volumes',
    showFrom: 'md',
    cell: (container) => (
      <InlineList most={1} items={volumesOf(container).sort((a, b) => a.length - b.length)}>
        {(name) => <VolumeLink name={name} className="font-normal!" />}
      </InlineList>
    ),
  },
  {
    id: 'ports',
    header: 'Ports',
    width: 'w-36',
    showFrom: 'md',
    cell: (container) => <InlineList className="mono" most={1} items={portsOf(container)} />,
  },
];

const searchedFields = (container: Container): string[] => [
  container.name,
  container.image,
  ...portsOf(container),
  ...container.endpoints.flatMap((endpoint) => [endpoint.network, ...endpointAddresses(endpoint)]),
];

export function ContainerList(): ReactNode {
  const host = useHost();
  const [text, setText] = useUrlState('q');
  const [project, setProject] = useUrlState('project');
  const [stopped, setStopped] = useUrlFlag('stopped');
  const [sort, setSort] = useUrlSort(['name', 'state', 'project']);
  const found = host.containers.filter(
    (container) =>
      (!project || container.project === project) &&
      !(stopped && isActive(container.state)) &&
      matchesText(text, searchedFields(container)),
  );
  return (
    <>
      <PageHeader title="Containers" description="What each container mounts, joins and publishes." />
      <FilterBar shown={found.length} total={host.containers.length} noun="container">
        <SearchInput label="Filter containers" value={text} onChange={setText} className="w-full sm:w-64" />
        <ProjectFilter
          projects={host.containers.map((container) => container.project)}
          value={project}
          onChange={setProject}
        />
        <FilterToggle label="Stopped" on={stopped} onChange={setStopped} />
      </FilterBar>
      <VirtualTable
        label="Containers"
        columns={columnsFor(host)}
        rows={sortBy(found, (container) => container[sort.key], sort.order)}
        rowKey={({ id }) => id}
        rowHeight={48}
        sort={sort}
        onSort={setSort}
        empty={
          host.containers.length > 0 ? (
            <NoMatches params={['q', 'project', 'stopped']} />
          ) : (
            <EmptyState icon={Box} title="This host has no containers">
              They appear here as soon as they are created.
            </EmptyState>
          )
        }
      />
    </>
  );
}
