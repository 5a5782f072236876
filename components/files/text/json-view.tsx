import { useMemo, type ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { formatJson, MAX_JSON_VIEW_BYTES } from '@/lib/files/json';
import { withLineFeeds } from '@/lib/files/lines';
import { CodeView } from '../code-view';
import type { ViewProps } from '../views';
import { TextFrame } from './text-frame';
import { useText } from './use-text';

export function JsonView(view: ViewProps): ReactNode {
  const window = useText(view, 0, MAX_JSON_VIEW_BYTES);
  const written = useMemo(() => withLineFeeds(window.text ?? ''), [window.text]);
  const { text, problem } = useMemo(() => formatJson(written), [written]);
  return (
    <TextFrame window={window} status={problem ? 'As written' : 'Formatted; values are as written'}>
      {problem && <Callout tone="warn" title={problem} className="m-3" />}
      <CodeView text={text ?? written} fileName="formatted.json" firstLine={1} />
    </TextFrame>
  );
}
