import type { ReactNode } from 'react';
import { CopyButton } from '@/components/ui/code';
import { displayPath, pathSegments } from '@/lib/files/path';
import { FileName, PathLink } from './entry-name';

export function Breadcrumbs({ root, path }: { root: string; path: string }): ReactNode {
  const segments = pathSegments(path);
  return (
    <nav aria-label="Path" className="min-w-0 flex-[1_1_10rem]">
      <ol className="flex min-h-8 flex-wrap items-center gap-x-1.5 text-[14px]">
        {[root, ...segments].map((name, depth) => (
          <li key={depth} className="flex max-w-full min-w-0 gap-1.5">
            {depth > 0 && (
              <span aria-hidden className="text-muted">
                /
              </span>
            )}
            {depth === segments.length ? (
              <span aria-current="location" className="truncate font-semibold">
                <FileName name={name} />
              </span>
            ) : (
              <PathLink
                path={`/${segments.slice(0, depth).join('/')}`}
                className="truncate text-accent underline-offset-2 hover:underline"
              >
                <FileName name={name} />
              </PathLink>
            )}
          </li>
        ))}
        {segments.length > 0 && (
          <li className="flex">
            <CopyButton text={displayPath(path)} label="Copy path" />
          </li>
        )}
      </ol>
    </nav>
  );
}
