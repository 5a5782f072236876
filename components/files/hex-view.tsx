import { useSyncExternalStore, type ReactNode } from 'react';
import { ErrorState, Loading } from '@/components/ui/states';
import { hexRows } from '@/lib/files/hex';
import { HEAD_BYTES } from '@/lib/files/preview';
import { useBytes } from './queries';
import { ViewToolbar } from './view-toolbar';
import type { ViewProps } from './views';
import { describeWindow, useFileWindow, WindowPager } from './window-pager';

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

export function HexView({ source, file }: ViewProps): ReactNode {
  const part = useFileWindow(file.size, HEAD_BYTES);
  const { data: bytes, error, refetch } = useBytes(source, file, part.offset, part.length);
  const perRow = useSyncExternalStore(onResize, () => (innerWidth < 680 ? 8 : 16));
  return (
    <>
      {file.size > part.length && (
        <ViewToolbar status={describeWindow(part)}>
          <WindowPager part={part} />
        </ViewToolbar>
      )}
      <ErrorState error={error} onRetry={() => void refetch()} className="m-3" />
      {!bytes && !error && <Loading />}
      {bytes && (
        <pre
          tabIndex={0}
          role="group"
          aria-label="File contents in hex"
          className="max-h-[max(20rem,100dvh-21rem)] overflow-auto px-3 py-2 font-mono text-xs leading-5"
        >
          {hexRows(bytes, part.offset, perRow).map(({ offset, hex, text }) => (
            <div key={offset}>
              <span className="text-muted">{offset}</span>
              {`  ${hex.padEnd(perRow === 16 ? 48 : 23)}  `}
              <span className="text-muted">{text}</span>
            </div>
          ))}
        </pre>
      )}
    </>
  );
}
