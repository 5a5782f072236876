import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { Badge } from '@/components/ui/badge';
import { Code } from '@/components/ui/code';
import { InlineList } from '@/components/ui/inline-list';
import { ContainerLink } from '@/components/ui/links';
import { Section } from '@/components/ui/page';
import { Table, type Column } from '@/components/ui/table';
import type { Network, Service, ServiceEndpoint, Task } from '@/lib/host/model';
import { findContainer } from '@/lib/host/relations';

type Row = Service & ServiceEndpoint;

function TaskLine({ task, network }: { task: Task; network: string }): ReactNode {
  const container = findContainer(useHost(), task.containerId ?? '');
  return (
    <li>
      {container ? <ContainerLink name={container.name} /> : task.name}{' '}
      {task.state !== 'running' && <Badge tone="warn">{task.state}</Badge>}
      <p className="text-muted">
        <span className="mono">{task.addresses.find((each) => each.network === network)?.address}</span> on{' '}
        {task.node ?? 'no node yet'}
      </p>
    </li>
  );
}

const COLUMNS: Column<Row>[] = [
  {
    id: 'service',
    header: 'Service',
    width: 'w-1/4',
    cell: ({ name, aliases }) => (
      <>
        <p className="font-medium">{name}</p>
        {aliases.length > 0 && (
          <InlineList items={aliases} className="gap-x-1!">
            {(alias) => <Code>{alias}</Code>}
          </InlineList>
        )}
      </>
    ),
  },
  {
    id: 'vip',
    header: 'Virtual IP',
    width: 'w-1/4',
    cell: ({ virtualIp }) =>
      virtualIp ? (
        <span className="mono">{virtualIp}</span>
      ) : (
        <span className="text-muted">none (DNS round robin)</span>
      ),
  },
  {
    id: 'tasks',
    header: 'Tasks',
    cell: ({ tasks, network }) =>
      tasks.length === 0 ? (
        <span className="text-muted">none</span>
      ) : (
        <ul className="grid gap-1.5">
          {tasks.map((task) => (
            <TaskLine key={task.id} task={task} network={network} />
          ))}
        </ul>
      ),
  },
];

export function NetworkServices({ network }: { network: Network }): ReactNode {
  const { services } = useHost();
  if (network.scope !== 'swarm') return null;
  const rows = services.flatMap((service) =>
    service.networks.filter((each) => each.network === network.name).map((endpoint) => ({ ...service, ...endpoint })),
  );
  return (
    <Section
      title="Services"
      description="On every node. A service's name gives its virtual IP; tasks.NAME gives its tasks."
    >
      <Table
        label="Services"
        columns={COLUMNS}
        rows={rows}
        rowKey={({ id }) => id}
        empty="No service is on this network, or this node is not a manager and cannot see them."
      />
    </Section>
  );
}
