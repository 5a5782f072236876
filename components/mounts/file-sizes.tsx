import { useState, type ReactNode } from 'react';
import { displayPath } from '@/lib/files/path';
import { formatBytes, formatCount, pluralize, printable } from '@/lib/format';
import type { FileTally } from '@/lib/mounts/model';

const AT_FIRST = 5;

export const describeTally = ({ files, bytes, truncated }: FileTally): string =>
  `${truncated ? 'at least ' : ''}${pluralize(files, 'file')} (${formatBytes(bytes)})`;

export function SizedLine({ size, children }: { size: number; children: ReactNode }): ReactNode {
  return (
    <li className="flex justify-between gap-3">
      <span className="min-w-0 wrap-anywhere">{children}</span>
      <span className="shrink-0 text-muted">{formatBytes(size)}</span>
    </li>
  );
}

/** The largest files of a tally: a few, and on request all that it names. */
export function FileSizes({ label, tally: { largest, files } }: { label: string; tally: FileTally }): ReactNode {
  const [all, setAll] = useState(false);
  const shown = all ? largest : largest.slice(0, AT_FIRST);
  return (
    <>
      <ul aria-label={label}>
        {shown.map(({ path, size }) => (
          <SizedLine key={path} size={size}>
            <span className="mono">{printable(displayPath(path))}</span>
          </SizedLine>
        ))}
      </ul>
      {largest.length > AT_FIRST && (
        <p className="text-xs text-muted">
          {shown.length < files && `The largest ${shown.length} of ${formatCount(files)}. `}
          <button type="button" className="link py-1" onClick={() => setAll(!all)}>
            {all ? 'Show fewer' : `Show ${largest.length}`}
          </button>
        </p>
      )}
    </>
  );
}
