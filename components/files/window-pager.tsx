import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { useUrlState } from '@/components/ui/use-url-state';
import { formatCount } from '@/lib/format';

// A row of the hex view, and a whole number of UTF-16 units.
const ALIGNMENT = 16;

export interface FileWindow {
  offset: number;
  length: number;
  size: number;
  moveTo: (offset: number) => void;
}

const roundDown = (value: number, step: number): number => Math.floor(value / step) * step;

/** The part of a file that begins at `?offset=`, or without it at `start`. */
export function useFileWindow(size: number, length: number, start = 0): FileWindow {
  const [wanted, setWanted] = useUrlState('offset', String(start));
  const byte = Math.max(0, Number(wanted) || 0);
  const offset = size <= length ? 0 : byte < size ? roundDown(byte, ALIGNMENT) : roundDown(size - 1, length);
  return { offset, length, size, moveTo: (next) => setWanted(String(Math.max(0, next))) };
}

export const describeWindow = ({ offset, length, size }: FileWindow): string | undefined =>
  size > length
    ? `Bytes ${formatCount(offset + 1)}–${formatCount(Math.min(offset + length, size))} of ${formatCount(size)}`
    : undefined;

export function WindowPager({ part: { offset, length, size, moveTo } }: { part: FileWindow }): ReactNode {
  if (size <= length) return null;
  const [isFirst, isLast] = [offset === 0, offset + length >= size];
  return (
    <div className="flex">
      <IconButton size="sm" label="Start of file" icon={ChevronFirst} disabled={isFirst} onClick={() => moveTo(0)} />
      <IconButton
        size="sm"
        label="Previous part"
        icon={ChevronLeft}
        disabled={isFirst}
        onClick={() => moveTo(offset - length)}
      />
      <IconButton
        size="sm"
        label="Next part"
        icon={ChevronRight}
        disabled={isLast}
        onClick={() => moveTo(offset + length)}
      />
      <IconButton
        size="sm"
        label="End of file"
        icon={ChevronLast}
        disabled={isLast}
        onClick={() => moveTo(roundDown(size - 1, length))}
      />
    </div>
  );
}
