import { Eye, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSizes } from '@/components/host/use-host';
import { useSession } from '@/components/session/use-api';
import { Button, IconButton } from '@/components/ui/button';
import { Code } from '@/components/ui/code';
import { networkHref, volumeHref } from '@/components/ui/hrefs';
import { NetworkLink, VolumeLink } from '@/components/ui/links';
import { Section, Stack } from '@/components/ui/page';
import { RelativeTime } from '@/components/ui/relative-time';
import { Table, type Column } from '@/components/ui/table';
import { setUrlParams } from '@/components/ui/use-url-state';
import { SizeText } from '@/components/volumes/volume-size';
import type { CleanupPlan, NetworkCandidate, Spared, VolumeCandidate } from '@/lib/cleanup/plan';
import { formatBytes } from '@/lib/format';
import { CandidateTable } from './candidate-table';
import { shortName } from './item-name';
import { LookInside } from './look-inside';
import { describeSelection, RemovalDialog, type Selection } from './removal-dialog';

type Candidate = VolumeCandidate | NetworkCandidate;

const keyOf = (row: Candidate): string => ('id' in row ? `/${row.id}` : row.name);

const SPARED_COLUMNS: Column<Spared>[] = [
  {
    id: 'name',
    header: 'Name, and why it stays',
    cell: ({ kind, name, reason }) => (
      <>
        {kind === 'volume' ? <VolumeLink name={name} /> : <NetworkLink name={name} />}
        <span className="block text-xs text-muted">{reason}</span>
      </>
    ),
  },
  { id: 'command', header: 'Would be taken by', width: 'w-2/5', cell: ({ command }) => <Code>{command}</Code> },
];

export function UnusedView({ plan }: { plan: CleanupPlan }): ReactNode {
  const sizes = useSizes();
  const { readOnly } = useSession();
  const [choices, setChoices] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [peeking, setPeeking] = useState<string | null>(null);
  const [confirming, setConfirming] = useState<Selection | null>(null);
  const select = (rows: Candidate[], selected: boolean): void =>
    setChoices(new Map([...choices, ...rows.map((row) => [keyOf(row), selected] as const)]));
  const chosen = <Row extends Candidate>(row: Row): Row => ({
    ...row,
    selected: choices.get(keyOf(row)) ?? row.selected,
  });
  const [volumes, networks] = [plan.volumes.map(chosen), plan.networks.map(chosen)];

  const going = volumes.filter(({ selected }) => selected);
  const amounts = going.map(({ name, dataStays }) => (dataStays ? 0 : (sizes.get(name)?.bytes ?? null)));
  const bytes = amounts.reduce<number | null>(
    (sum, amount) => (sum === null || amount === null ? null : sum + amount),
    0,
  );
  const selection = { volumes: going, networks: networks.filter(({ selected }) => selected), bytes };
  const what = describeSelection(selection);

  const volumeColumns: Column<VolumeCandidate>[] = [
    {
      id: 'written',
      header: 'Last write',
      width: 'w-32',
      showFrom: 'sm',
      cell: ({ name }) => <RelativeTime time={sizes.get(name)?.lastWrite ?? null} />,
    },
    {
      id: 'size',
      header: 'Size',
      width: 'w-16 @lg:w-22',
      align: 'right',
      cell: ({ name, dataStays }) => (
        <span className="-ml-4 whitespace-nowrap">
          <SizeText size={sizes.get(name)} expected={!dataStays} />
        </span>
      ),
    },
    {
      id: 'look',
      header: <span className="sr-only">Look inside</span>,
      width: 'w-9 @lg:w-12',
      cell: ({ name }) => (
        <IconButton
          size="sm"
          icon={Eye}
          className="-my-1 @max-lg:-ml-3"
          label={`Look inside ${shortName(name)}`}
          onClick={() => setPeeking(name)}
        />
      ),
    },
  ];
  return (
    <Stack>
      {!readOnly && volumes.length + networks.length > 0 && (
        <div className="flex flex-wrap items-center justify-between gap-3 rounded-lg border bg-surface px-3 py-2.5">
          <p className="font-medium">
            {what ? `${what} selected${bytes ? `, holding ${formatBytes(bytes)}` : ''}.` : 'Nothing is selected.'}
          </p>
          <Button variant="primary" icon={Trash2} disabled={!what} onClick={() => setConfirming(selection)}>
            Remove selected…
          </Button>
        </div>
      )}
      <Section title="Volumes" description="Anonymous ones are selected. A named one goes only if you tick it.">
        <CandidateTable
          label="Unused volumes"
          rows={volumes}
          hrefOf={volumeHref}
          columns={volumeColumns}
          onSelect={select}
          empty="Every volume is in use."
        />
      </Section>
      <Section title="Networks">
        <CandidateTable
          label="Unused networks"
          rows={networks}
          hrefOf={networkHref}
          onSelect={select}
          empty="Every network is in use."
        />
      </Section>
      <Section title="Spared" description="Docker's own prune would take these.">
        <Table
          label="Spared"
          columns={SPARED_COLUMNS}
          rows={plan.spared}
          rowKey={({ kind, name }) => `${kind}/${name}`}
          empty="Docker would take nothing more."
        />
      </Section>
      {peeking && <LookInside volume={peeking} onClose={() => setPeeking(null)} />}
      {confirming && (
        <RemovalDialog
          selection={confirming}
          onClose={() => setConfirming(null)}
          onStarted={(job) => {
            setConfirming(null);
            // What is brought back later must be chosen anew.
            setChoices(new Map([...choices].filter(([, selected]) => !selected)));
            setUrlParams({ job });
          }}
        />
      )}
    </Stack>
  );
}
