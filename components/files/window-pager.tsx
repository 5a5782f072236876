import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { useUrlState } from '@/components/ui/use-url-state';
import { formatCount } from '@/lib/format';

export interface FileWindow {
  offset: number;
  length: number;
  size: number;
  lastOffset: number;
  moveTo: (offset: number) => void;
}

/** The part of a file that holds `?offset=`. */
export function useFileWindow(size: number, length: number): FileWindow {
  const [wanted, setWanted] = useUrlState('offset', '0');
  const windowAt = (byte: number): number => Math.floor(Math.max(0, Math.min(byte, size - 1)) / length) * length;
  return {
    offset: windowAt(Number(wanted) || 0),
    length,
    size,
    lastOffset: windowAt(size),
    moveTo: (offset) => setWanted(String(offset)),
  };
}

export function WindowPager({ part: { offset, length, size, lastOffset, moveTo } }: { part: FileWindow }): ReactNode {
  if (size <= length) return null;
  return (
    <div className="flex items-center border-b py-1 pr-1.5 pl-3 text-xs text-muted">
      <p role="status" className="mr-auto">
        Bytes {formatCount(offset + 1)}–{formatCount(Math.min(offset + length, size))} of {formatCount(size)}
      </p>
      <IconButton
        size="sm"
        label="Start of file"
        icon={ChevronFirst}
        disabled={offset === 0}
        onClick={() => moveTo(0)}
      />
      <IconButton
        size="sm"
        label="Previous part"
        icon={ChevronLeft}
        disabled={offset === 0}
        onClick={() => moveTo(offset - length)}
      />
      <IconButton
        size="sm"
        label="Next part"
        icon={ChevronRight}
        disabled={offset === lastOffset}
        onClick={() => moveTo(offset + length)}
      />
      <IconButton
        size="sm"
        label="End of file"
        icon={ChevronLast}
        disabled={offset === lastOffset}
        onClick={() => moveTo(lastOffset)}
      />
    </div>
  );
}
