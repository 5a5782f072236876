'use client';

import { Plug } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { Badge } from '@/components/ui/badge';
import { FilterBar, FilterToggle, NoMatches, ProjectFilter } from '@/components/ui/filters';
import { SearchInput } from '@/components/ui/form';
import { InlineList } from '@/components/ui/inline-list';
import { ContainerLink } from '@/components/ui/links';
import { PageHeader } from '@/components/ui/page';
import { EmptyState } from '@/components/ui/states';
import { Table, type Column } from '@/components/ui/table';
import { useUrlFlag, useUrlState } from '@/components/ui/use-url-state';
import { matchesText } from '@/lib/filter';
import { formatList } from '@/lib/format';
import { publishedPorts, type PortRow } from '@/lib/networks/ports';
import { EXPOSURE_WORDS, ExposureBadge } from './exposure-badge';

function Owner({ row: { owner, state, containerPort, collidesWith } }: { row: PortRow }): ReactNode {
  const waiting = state !== 'running' && state !== 'paused' && state !== 'service';
  return (
    <>
      {state === 'service' ? <span className="font-medium">{owner}</span> : <ContainerLink name={owner} />}
      <span className="mono text-muted">:{containerPort}</span> {state !== 'running' && <Badge>{state}</Badge>}
      {collidesWith.length > 0 && (
        <p className={waiting ? 'text-danger' : 'text-muted'}>
          {waiting
            ? `Cannot start beside ${formatList(collidesWith)}: same port.`
            : `Also wanted by ${formatList(collidesWith)}.`}
        </p>
      )}
    </>
  );
}

const COLUMNS: Column<PortRow>[] = [
  {
    id: 'port',
    header: 'Host port',
    width: 'w-24 @3xl:w-32',
    cell: ({ hostPort, protocol }) => (
      <span className="mono" title={hostPort === null ? 'Docker picks one at the next start' : undefined}>
        <span className="font-semibold">{hostPort ?? 'any'}</span>
        <span className="text-muted">/{protocol}</span>
      </span>
    ),
  },
  {
    id: 'exposure',
    header: 'Open on',
    width: 'w-28 @3xl:w-36',
    cell: ({ exposure }) => <ExposureBadge exposure={exposure} />,
  },
  {
    id: 'addresses',
    header: 'Host addresses',
    width: 'w-48',
    showFrom: 'md',
    cell: ({ hostAddresses }) => <InlineList className="mono" items={hostAddresses} />,
  },
  { id: 'owner', header: 'Leads to', cell: (row) => <Owner row={row} /> },
];

export function PortsPage(): ReactNode {
  const host = useHost();
  const [text, setText] = useUrlState('q');
  const [project, setProject] = useUrlState('project');
  const [open, setOpen] = useUrlFlag('open');
  const [colliding, setColliding] = useUrlFlag('colliding');
  const all = useMemo(() => publishedPorts(host), [host]);
  const rows = all.filter(
    (row) =>
      (!project || row.project === project) &&
      (!open || row.exposure === 'all') &&
      (!colliding || row.collidesWith.length > 0) &&
      matchesText(text, [
        `${row.hostPort}/${row.protocol}`,
        `${row.owner}:${row.containerPort}`,
        EXPOSURE_WORDS[row.exposure],
        ...row.hostAddresses,
      ]),
  );
  return (
    <>
      <PageHeader
        title="Ports"
        description="Every port published on the host, and those that stopped containers will ask for when they start."
      />
      <FilterBar shown={rows.length} total={all.length} noun="port">
        <SearchInput label="Filter ports" value={text} onChange={setText} className="w-full sm:w-64" />
        <ProjectFilter projects={all.map((row) => row.project)} value={project} onChange={setProject} />
        <FilterToggle label="All interfaces" on={open} onChange={setOpen} />
        <FilterToggle label="Colliding" on={colliding} onChange={setColliding} />
      </FilterBar>
      <Table
        label="Ports"
        columns={COLUMNS}
        rows={rows}
        rowKey={(row) => [row.owner, row.hostPort, row.containerPort, row.protocol, row.exposure].join()}
        empty={
          all.length > 0 ? (
            <NoMatches params={['q', 'project', 'open', 'colliding']} />
          ) : (
            <EmptyState icon={Plug} title="No container publishes a port" />
          )
        }
      />
    </>
  );
}
