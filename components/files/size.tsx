import type { ReactNode } from 'react';
import { isSparse } from '@/lib/files/space';
import { formatBytes, pluralize } from '@/lib/format';

/** With what it takes on disk beside it, where that is much less. */
export function Size({ bytes, diskBytes, note }: { bytes: number; diskBytes: number; note?: string }): ReactNode {
  return (
    <span title={[pluralize(bytes, 'byte'), `${formatBytes(diskBytes)} on disk`, note].filter(Boolean).join(' · ')}>
      {formatBytes(bytes)}
      {isSparse(bytes, diskBytes) && (
        <span className="text-xs font-normal text-muted in-[td]:block in-[td]:text-[11px] in-[td]:leading-3">
          {' '}
          {formatBytes(diskBytes)} on disk
        </span>
      )}
    </span>
  );
}
