import { lazy, Suspense, type ReactNode } from 'react';
import { ErrorState, Loading } from '@/components/ui/states';
import { decodeWindow, detectEncoding, WINDOW_OVERLAP } from '@/lib/files/preview';
import { useBytes } from './queries';
import type { ViewProps } from './views';
import { useFileWindow, WindowPager } from './window-pager';

const WINDOW_BYTES = 256 * 1024;

const CodeView = lazy(() => import('./code-view').then((module) => ({ default: module.CodeView })));

export function TextView({ source, file, head }: ViewProps): ReactNode {
  const part = useFileWindow(file.size, WINDOW_BYTES);
  const { data: bytes, error, refetch } = useBytes(source, file, part.offset, part.length + WINDOW_OVERLAP);
  return (
    <>
      <WindowPager part={part} />
      <ErrorState error={error} onRetry={() => void refetch()} className="m-3" />
      {!bytes && !error && <Loading />}
      {bytes && (
        <Suspense fallback={<Loading />}>
          {/* Line numbers are known only from the start of the file. */}
          <CodeView
            key={part.offset}
            text={decodeWindow(bytes, part, detectEncoding(head) ?? 'utf-8')}
            fileName={file.name}
            numbered={part.offset === 0}
          />
        </Suspense>
      )}
    </>
  );
}
