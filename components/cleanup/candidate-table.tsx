import type { ReactNode } from 'react';
import { useSession } from '@/components/session/use-api';
import { Badge } from '@/components/ui/badge';
import { AppLink } from '@/components/ui/links';
import { Table, type Column } from '@/components/ui/table';
import type { NetworkCandidate, VolumeCandidate } from '@/lib/cleanup/plan';
import { shortName } from './item-name';

interface CandidateTableProps<Row> {
  label: string;
  rows: Row[];
  hrefOf: (name: string) => string;
  columns?: Column<Row>[];
  empty: string;
  onSelect: (rows: Row[], selected: boolean) => void;
}

const BOX = 'mt-0.5 block size-4 accent-accent focus-visible:outline-offset-2';

export function CandidateTable<Row extends VolumeCandidate | NetworkCandidate>({
  label,
  rows,
  hrefOf,
  columns = [],
  empty,
  onSelect,
}: CandidateTableProps<Row>): ReactNode {
  const { readOnly } = useSession();
  const box = (name: string, covered: Row[]): ReactNode => (
    <input
      type="checkbox"
      aria-label={name}
      className={BOX}
      checked={covered.every(({ selected }) => selected)}
      onChange={({ target }) => onSelect(covered, target.checked)}
    />
  );
  const choice: Column<Row> = {
    id: 'select',
    width: 'w-8',
    header: box(`Select all ${label.toLowerCase()}`, rows),
    cell: (row) => box(`Select ${shortName(row.name)}`, [row]),
  };
  const name: Column<Row> = {
    id: 'name',
    header: 'Name, and why it is unused',
    cell: (row) => (
      <>
        <AppLink href={hrefOf(row.name)} title={row.name} className="mr-2 font-medium quiet-link">
          {shortName(row.name)}
        </AppLink>
        {'anonymous' in row && row.anonymous && <Badge>anonymous</Badge>}
        <span className="block text-xs text-muted">
          {row.reason}
          {'dataStays' in row && row.dataStays && ' Its data stays where it is.'}
        </span>
      </>
    ),
  };
  const project: Column<Row> = {
    id: 'project',
    header: 'Project',
    width: 'w-36',
    showFrom: 'md',
    cell: (row) => row.project ?? <span className="text-muted">—</span>,
  };
  return (
    <Table
      label={label}
      columns={[...(readOnly ? [] : [choice]), name, project, ...columns]}
      rows={rows}
      rowKey={(row) => ('id' in row ? row.id : row.name)}
      empty={empty}
    />
  );
}
