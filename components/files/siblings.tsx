import clsx from 'clsx';
import { CornerLeftUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useUrlSort } from '@/components/ui/use-url-state';
import { SORT_KEYS } from '@/lib/files/model';
import { parentPath } from '@/lib/files/path';
import { formatCount } from '@/lib/format';
import { EntryIcon, FileName, PathLink } from './entry-name';
import { useFolder, useRememberEntry } from './queries';
import type { FileSource } from './source';

const MOST_SHOWN = 100;
const ITEM = 'flex h-7 items-center gap-2 rounded-md px-2 hover:bg-hover';

/** The open file's folder, beside it on wide screens. */
export function Siblings({ source, path }: { source: FileSource; path: string }): ReactNode {
  const folder = parentPath(path);
  const [sort] = useUrlSort(SORT_KEYS);
  const page = useFolder(source, folder, sort).data?.pages[0];
  const remember = useRememberEntry(source);
  return (
    <nav
      aria-label="In this folder"
      className="sticky top-4 max-h-[calc(100dvh-16rem)] w-56 shrink-0 overflow-y-auto rounded-lg border p-1 max-xl:hidden"
    >
      <PathLink path={folder} className={clsx(ITEM, 'text-muted')}>
        <CornerLeftUp /> Back to folder
      </PathLink>
      {page?.entries.slice(0, MOST_SHOWN).map((entry) => (
        <PathLink
          key={entry.path}
          path={entry.path}
          onClick={() => remember(entry)}
          aria-current={entry.path === path || undefined}
          className={clsx(ITEM, entry.path === path && 'bg-hover font-medium')}
        >
          <EntryIcon entry={entry} />
          <span className="truncate">
            <FileName name={entry.name} />
          </span>
        </PathLink>
      ))}
      {page && page.total > MOST_SHOWN && (
        <p className="px-2 py-1 text-xs text-muted">and {formatCount(page.total - MOST_SHOWN)} more</p>
      )}
    </nav>
  );
}
