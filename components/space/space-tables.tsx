import { useState, type ReactNode } from 'react';
import { EntryIcon, FileName } from '@/components/files/entry-name';
import { Button } from '@/components/ui/button';
import { Section } from '@/components/ui/page';
import { RelativeTime } from '@/components/ui/relative-time';
import { ShareBar } from '@/components/ui/states';
import { Table, type Column } from '@/components/ui/table';
import type { FileEntry } from '@/lib/files/model';
import { baseName, displayPath } from '@/lib/files/path';
import type { SpaceMeasure, SpaceNode, SpaceReport } from '@/lib/files/space';
import { formatBytes, formatCount, pluralize, printable } from '@/lib/format';
import { SpaceLink } from './space-link';

const FIRST_ROWS = 10;

type Entry = Pick<SpaceNode, 'path' | 'type'>;

const nameColumn = (folder: string): Column<Entry> => ({
  id: 'name',
  header: 'Name',
  cell: (entry) => (
    <div className="flex items-center gap-2">
      <EntryIcon entry={{ type: entry.type, name: baseName(entry.path) }} />
      <SpaceLink to={entry} title={printable(displayPath(entry.path))} className="truncate quiet-link">
        <FileName name={entry.path.slice(folder === '/' ? 1 : folder.length + 1)} />
      </SpaceLink>
    </div>
  ),
});

const bytesColumn = <Row,>(header: string, read: (row: Row) => number): Column<Row> => ({
  id: header,
  header,
  width: 'w-22',
  align: 'right',
  cell: (row) => (
    <span title={pluralize(read(row), 'byte')} className="whitespace-nowrap">
      {formatBytes(read(row))}
    </span>
  ),
});

function Ranking<Row extends Entry>({
  title,
  columns,
  rows,
  note,
}: {
  title: string;
  columns: Column<Row>[];
  rows: Row[];
  note?: string;
}): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  return (
    <Section title={title}>
      <Table
        label={title}
        columns={columns}
        rows={showsAll ? rows : rows.slice(0, FIRST_ROWS)}
        rowKey={({ path }) => path}
      />
      {rows.length > FIRST_ROWS && (
        <Button size="sm" variant="ghost" className="mt-1" onClick={() => setShowsAll(!showsAll)}>
          Show {showsAll ? FIRST_ROWS : rows.length}
        </Button>
      )}
      {showsAll && <span className="ml-2 text-xs text-muted">{note}</span>}
    </Section>
  );
}

function Share({ part }: { part: number }): ReactNode {
  return (
    <div className="flex items-center gap-2">
      <ShareBar part={part} />
      <span className="w-10 text-right whitespace-nowrap text-muted">{Math.round(part * 100)}%</span>
    </div>
  );
}

export function SpaceTables({
  report: { tree, largest, recent },
  by,
}: {
  report: SpaceReport;
  by: SpaceMeasure;
}): ReactNode {
  const name = nameColumn(tree.path);
  const onDisk = bytesColumn<{ diskBytes: number }>('On disk', ({ diskBytes }) => diskBytes);
  const fileSize = bytesColumn<FileEntry>('Size', ({ size }) => size);
  const entryColumns: Column<SpaceNode>[] = [
    name,
    {
      id: 'share',
      header: 'Share',
      width: 'w-56',
      showFrom: 'sm',
      cell: (node) => <Share part={node[by] / (tree[by] || 1)} />,
    },
    {
      id: 'files',
      header: 'Files',
      width: 'w-24',
      align: 'right',
      showFrom: 'md',
      cell: ({ type, files }) => type === 'directory' && formatCount(files),
    },
    bytesColumn('Size', ({ bytes }) => bytes),
    onDisk,
  ];
  const modified: Column<FileEntry> = {
    id: 'mtime',
    header: 'Modified',
    width: 'w-32',
    align: 'right',
    cell: ({ mtime }) => <RelativeTime time={mtime} />,
  };
  const { children = [], rest } = tree;
  return (
    <>
      <Ranking
        title="In this folder"
        columns={entryColumns}
        rows={children}
        note={rest && `and ${formatCount(rest.count)} smaller, ${formatBytes(rest[by])} together`}
      />
      <div className="grid grid-cols-1 gap-x-5 gap-y-7 xl:grid-cols-2">
        <Ranking<FileEntry> title="Largest files" columns={[name, fileSize, onDisk]} rows={largest} />
        <Ranking<FileEntry> title="Recently changed" columns={[name, fileSize, modified]} rows={recent} />
      </div>
    </>
  );
}
