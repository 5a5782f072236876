import type { ReactNode } from 'react';
import { ErrorState, Loading } from '@/components/ui/states';
import { useUrlState } from '@/components/ui/use-url-state';
import { decodeText, detectEncoding } from '@/lib/files/encoding';
import { countLineFeeds, withLineFeeds } from '@/lib/files/lines';
import type { LinePosition } from '@/lib/files/model';
import { CodeView } from '../code-view';
import { useSourceQuery } from '../queries';
import type { ViewProps } from '../views';
import { describeWindow, useFileWindow, WindowPager } from '../window-pager';
import { useChosenEncoding } from './encoding-select';
import { TextFrame } from './text-frame';
import { useText } from './use-text';

const WINDOW_BYTES = 256 * 1024;

function TextPart({ place, ...view }: ViewProps & { place?: LinePosition }): ReactNode {
  const start =
    place && place.offset > WINDOW_BYTES / 2 && view.file.size > WINDOW_BYTES ? place.offset - WINDOW_BYTES / 4 : 0;
  const part = useFileWindow(view.file.size, WINDOW_BYTES, start);
  const window = useText(view, part.offset, part.length);
  const { text = '', bytes, encoding } = window;
  // Line numbers are known from the start of the file, and around a line that the server has found.
  const ahead = place && place.offset - part.offset;
  const fromPlace =
    place && bytes && ahead !== undefined && ahead >= 0 && ahead < part.length
      ? place.line - countLineFeeds(decodeText(bytes.subarray(0, ahead), encoding))
      : undefined;
  return (
    <TextFrame window={window} status={describeWindow(part)} controls={<WindowPager part={part} />}>
      <CodeView
        key={part.offset}
        text={withLineFeeds(text)}
        fileName={view.file.name}
        firstLine={part.offset === 0 ? 1 : fromPlace}
        markedLine={place?.line}
      />
    </TextFrame>
  );
}

/** Opens at `?line=`, wherever in the file that is. */
export function TextView(view: ViewProps): ReactNode {
  const { source, file, head } = view;

  const [wanted] = useUrlState('line');
  const line = /^[1-9]\d{0,14}$/.test(wanted) ? Number(wanted) : undefined;
  const encoding = useChosenEncoding() ?? detectEncoding(head, head.length >= file.size);
  const {
    data: place,
    error,
    isLoading,
  } = useSourceQuery<LinePosition>(
    source,
    '/line',
    { path: file.path, line, encoding },
    { enabled: line !== undefined, refetchOnWindowFocus: false, gcTime: 0 },
  );
  if (isLoading) return <Loading label={`Finding line ${wanted}`} />;
  return (
    <>
      <ErrorState error={error} className="m-3" />
      <TextPart {...view} place={place} />
    </>
  );
}
