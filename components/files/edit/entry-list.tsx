import type { ReactNode } from 'react';
import type { FileEntry } from '@/lib/files/model';
import { formatCount, pluralize } from '@/lib/format';
import { EntryIcon, FileName } from '../entry-name';

const MOST_LISTED = 100;

/** For a dialog's title. */
export function EntriesName({ entries }: { entries: FileEntry[] }): ReactNode {
  return entries.length === 1 && entries[0] ? (
    <FileName name={entries[0].name || '/'} />
  ) : (
    pluralize(entries.length, 'item')
  );
}

export function EntryList({
  entries,
  detail,
}: {
  entries: FileEntry[];
  detail: (entry: FileEntry) => ReactNode;
}): ReactNode {
  return (
    <ul tabIndex={0} aria-label="Entries" className="max-h-48 divide-y overflow-y-auto rounded-lg border">
      {entries.slice(0, MOST_LISTED).map((entry) => (
        <li key={entry.path} className="flex items-center gap-2 px-3 py-1.5">
          <EntryIcon entry={entry} />
          <span className="mono mr-auto truncate">
            <FileName name={entry.path} />
          </span>
          <span className="max-w-3/5 shrink-0 truncate text-xs text-muted">{detail(entry)}</span>
        </li>
      ))}
      {entries.length > MOST_LISTED && (
        <li className="px-3 py-1.5 text-muted">and {formatCount(entries.length - MOST_LISTED)} more</li>
      )}
    </ul>
  );
}
