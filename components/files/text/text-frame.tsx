import type { ReactNode } from 'react';
import { ErrorState, Loading } from '@/components/ui/states';
import { ViewToolbar } from '../view-toolbar';
import { EncodingSelect } from './encoding-select';
import type { TextWindow } from './use-text';

interface TextFrameProps {
  window: TextWindow;
  status?: ReactNode;
  controls?: ReactNode;
  children: ReactNode;
}

/** What every view of text has around it: the choice of encoding, and the states before there is any text. */
export function TextFrame({
  window: { text, encoding, hasBom, error, retry },
  status,
  controls,
  children,
}: TextFrameProps): ReactNode {
  return (
    <>
      <ViewToolbar status={status}>
        {controls}
        <EncodingSelect encoding={encoding} hasBom={hasBom} />
      </ViewToolbar>
      <ErrorState error={error} onRetry={retry} className="m-3" />
      {text === undefined ? !error && <Loading /> : children}
    </>
  );
}
