import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { ContainerLink } from '@/components/ui/links';
import type { Column } from '@/components/ui/table';
import { VirtualTable } from '@/components/ui/virtual-table';
import { printable } from '@/lib/format';
import { groupMounts, type GroupedRow, type Grouping } from '@/lib/mounts/groups';
import { mountKey, type MountRow } from '@/lib/mounts/rows';
import { SURVIVAL_EVENTS, survivalOf } from '@/lib/mounts/survival';
import { describeKind, describeOptions, DestinationLink, FateBadge, MountSource } from './mount-cells';

const CONTAINER: Column<GroupedRow> = {
  id: 'container',
  header: 'Container',
  width: '@3xl:w-1/5',
  cell: ({ container }) => <ContainerLink name={container.name} />,
};

const SOURCE: Column<GroupedRow> = {
  id: 'source',
  header: 'Source',
  cell: (row) => (
    <>
      <MountSource mount={row.mount} />
      <p className="truncate text-xs text-muted" title={describeKind(row)}>
        {describeKind(row)}
      </p>
    </>
  ),
};

/** A group's first row names it in full; the others repeat it faintly. */
function leading(column: Column<GroupedRow>, name: (row: GroupedRow) => string): Column<GroupedRow> {
  const cell = (row: GroupedRow): ReactNode =>
    row.startsGroup ? column.cell(row) : <span className="pl-3.5 text-xs text-muted">{printable(name(row))}</span>;
  return { ...column, cell };
}

/** A narrow table lacks a column, so what that would name goes under the path. */
const destination = (unseen: (row: GroupedRow) => string): Column<GroupedRow> => ({
  id: 'destination',
  header: 'Path in container',
  cell: (row) => (
    <>
      <DestinationLink row={row} />
      <p className="truncate text-xs text-muted" title={describeOptions(row)}>
        {describeOptions(row)}
        <span className="@lg:hidden"> · {printable(unseen(row))}</span>
      </p>
    </>
  ),
});

const COLUMNS: Record<Grouping, Column<GroupedRow>[]> = {
  container: [
    leading(CONTAINER, ({ container }) => container.name),
    destination(({ mount }) => mount.source || mount.type),
    { ...SOURCE, showFrom: 'sm' },
  ],
  source: [
    leading(SOURCE, ({ mount }) => mount.source),
    { ...CONTAINER, showFrom: 'sm' },
    destination(({ container }) => container.name),
  ],
};

const FATE_WIDTHS = { restart: 'w-24', remove: 'w-24', composeDown: 'w-34' };

export function MountTable({ rows, by, empty }: { rows: MountRow[]; by: Grouping; empty: ReactNode }): ReactNode {
  const host = useHost();
  const fates = SURVIVAL_EVENTS.map(([id, event]): Column<GroupedRow> => ({
    id,
    header: id === 'restart' ? `After ${event}` : event,
    width: FATE_WIDTHS[id],
    showFrom: 'md',
    cell: (row) => <FateBadge outcome={survivalOf(host, row)[id]} />,
  }));
  return (
    <VirtualTable
      label="Mounts"
      columns={[...COLUMNS[by], ...fates]}
      rows={groupMounts(rows, by)}
      rowKey={mountKey}
      rowHeight={48}
      empty={empty}
    />
  );
}
