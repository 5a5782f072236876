import type { ReactNode } from 'react';
import { Skeleton } from '@/components/ui/states';
import { formatBytes } from '@/lib/format';
import type { VolumeSize } from '@/lib/host/live';
import type { TotalSize } from '@/lib/volumes/rows';

/** `expected` says that a measurement is on its way. */
export function SizeText({ size, expected }: { size: VolumeSize | undefined; expected: boolean }): ReactNode {
  if (size)
    return size.bytes === null ? (
      <span className="text-warn" title={size.error}>
        unknown
      </span>
    ) : (
      formatBytes(size.bytes)
    );
  if (expected)
    return (
      <span role="img" aria-label="Measuring" title="Measuring">
        <Skeleton className="w-12" />
      </span>
    );
  return (
    <span className="text-muted" title="Measuring mounts this volume, so it is done only when you open it.">
      unknown
    </span>
  );
}

/** Unknown is not zero: a sum that leaves volumes out says so. */
export function formatTotal({ bytes, measured, unknown }: TotalSize): string {
  if (unknown === 0) return formatBytes(bytes);
  return measured === 0 ? 'unknown' : `≥ ${formatBytes(bytes)}`;
}
