import { File, FileQuestion, FileSymlink, Folder } from 'lucide-react';
import type { ReactNode } from 'react';
import { volumeHref } from '@/components/ui/hrefs';
import { AppLink, VolumeLink } from '@/components/ui/links';
import type { Column } from '@/components/ui/table';
import { VirtualTable } from '@/components/ui/virtual-table';
import { displayPath } from '@/lib/files/path';
import { printable } from '@/lib/format';
import type { SearchHit } from '@/lib/search/model';

const ICONS = { file: File, directory: Folder, symlink: FileSymlink, other: FileQuestion };

const visible = (text: string): string => printable(text.replaceAll('\t', ' '));

function MatchingLine({ hit: { text, match } }: { hit: SearchHit }): ReactNode {
  if (text === undefined || !match) return <p className="pl-6 text-muted">A binary file that contains it</p>;
  // On a narrow screen the start of the line gives way, so that the match stays in view.
  return (
    <p className="mono flex overflow-hidden pl-6 whitespace-pre text-muted" title={visible(text)}>
      <span className="flex max-w-2/5 shrink-0 justify-end overflow-hidden">
        <span>{visible(text.slice(0, match[0]).trimStart())}</span>
      </span>
      <mark className="rounded-sm bg-warn-soft font-semibold text-ink">{visible(text.slice(...match))}</mark>
      <span className="overflow-hidden text-ellipsis">{visible(text.slice(match[1]))}</span>
    </p>
  );
}

function Hit({ hit }: { hit: SearchHit }): ReactNode {
  const { volume, path, line, type, binary } = hit;
  const [Icon, shown] = [ICONS[type], printable(displayPath(path))];
  return (
    <>
      <AppLink
        href={volumeHref(volume, path)}
        params={{ line }}
        title={`${volume}: ${shown}`}
        className="mono quiet-link"
      >
        <Icon className="mr-2 inline align-text-bottom text-muted" />
        <span className="text-muted @lg:hidden">{volume.slice(0, 20)} </span>
        {shown}
        {line && <span className="text-muted">:{line}</span>}
      </AppLink>
      {(line ?? binary) && <MatchingLine hit={hit} />}
    </>
  );
}

const COLUMNS: Column<SearchHit>[] = [
  { id: 'file', header: 'File', cell: (hit) => <Hit hit={hit} /> },
  {
    id: 'volume',
    header: 'Volume',
    width: 'w-1/4',
    showFrom: 'sm',
    cell: ({ volume }) => <VolumeLink name={volume} />,
  },
];

export function HitTable({ hits, withLines }: { hits: SearchHit[]; withLines: boolean }): ReactNode {
  return (
    <VirtualTable
      label="Hits"
      columns={COLUMNS}
      rows={hits}
      rowKey={({ volume, path, line }) => `${volume}:${line}:${path}`}
      rowHeight={withLines ? 52 : 36}
    />
  );
}
