import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { Dot } from '@/components/ui/badge';
import { AppLink } from '@/components/ui/links';
import { Section } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import { formatTotal } from '@/components/volumes/volume-size';
import type { Container, HostSnapshot } from '@/lib/host/model';
import { isActive } from '@/lib/host/relations';
import { totalSize, type VolumeRow } from '@/lib/volumes/rows';

interface Project {
  name: string;
  containers: Container[];
  running: number;
  volumes: VolumeRow[];
  networks: number;
}

/** A project that is down has no containers, and is still known by its volumes. */
function projectsOf(host: HostSnapshot, volumes: VolumeRow[]): Project[] {
  const names = new Set([...host.containers, ...volumes, ...host.networks].flatMap(({ project }) => project ?? []));
  return [...names].sort().map((name) => {
    const belongs = ({ project }: { project: string | null }): boolean => project === name;
    const containers = host.containers.filter(belongs);
    const running = containers.filter(({ state }) => isActive(state)).length;
    return {
      name,
      containers,
      running,
      volumes: volumes.filter(belongs),
      networks: host.networks.filter(belongs).length,
    };
  });
}

const linkTo = (list: string, project: string, text: ReactNode): ReactNode => (
  <AppLink href={list} params={{ project }} className="quiet-link">
    {text}
  </AppLink>
);

const COLUMNS: Column<Project>[] = [
  {
    id: 'name',
    header: 'Project',
    cell: ({ name, running, containers }) => (
      <span className="font-medium">
        <Dot tone={running > 0 ? 'ok' : 'neutral'} className="mr-1.5" />
        {linkTo(containers.length > 0 ? '/containers' : '/volumes', name, name)}
      </span>
    ),
  },
  {
    id: 'containers',
    header: 'Running',
    width: 'w-24',
    align: 'right',
    cell: ({ running, containers }) =>
      containers.length > 0 ? `${running} of ${containers.length}` : <span className="text-muted">down</span>,
  },
  {
    id: 'networks',
    header: 'Networks',
    width: 'w-22',
    align: 'right',
    showFrom: 'sm',
    cell: ({ name, networks }) => linkTo('/networks', name, networks),
  },
  {
    id: 'volumes',
    header: 'Volumes',
    width: 'w-22',
    align: 'right',
    showFrom: 'sm',
    cell: ({ name, volumes }) => linkTo('/volumes', name, volumes.length),
  },
  { id: 'size', header: 'Size', width: 'w-26', align: 'right', cell: ({ volumes }) => formatTotal(totalSize(volumes)) },
];

export function Projects({ volumes }: { volumes: VolumeRow[] }): ReactNode {
  return (
    <Section title="Compose projects">
      <Table
        label="Compose projects"
        columns={COLUMNS}
        rows={projectsOf(useHost(), volumes)}
        rowKey={({ name }) => name}
        empty="Nothing on this host was made by Compose."
      />
    </Section>
  );
}
