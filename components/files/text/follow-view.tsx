import { useEffect, useState, type ReactNode } from 'react';
import { useApi } from '@/components/session/use-api';
import { StowageError } from '@/lib/api/errors';
import { appendFollowed } from '@/lib/files/follow';
import type { FollowEvent } from '@/lib/files/model';
import { HEAD_BYTES } from '@/lib/files/preview';
import { CodeView } from '../code-view';
import type { ViewProps } from '../views';
import { TextFrame } from './text-frame';
import { useText } from './use-text';

const brokenOff = (): StowageError =>
  new StowageError(
    502,
    'follow_ended',
    'Following has stopped.',
    'The file or its volume is gone, or the engine or Stowage has stopped.',
  );

export function FollowView(view: ViewProps): ReactNode {
  const { source, file } = view;
  const api = useApi();
  // The encoding is settled once, from the end of the file: a new guess would start the following afresh.
  const [opened] = useState(view);
  const end = useText(opened, Math.max(0, opened.file.size - HEAD_BYTES - (opened.file.size % 2)), HEAD_BYTES + 1);
  const isReady = end.text !== undefined || end.error !== null;
  const url = api.url(`${source.api}/follow`, { ...source.params, path: file.path, encoding: end.encoding });
  const [text, setText] = useState<string>();
  const [error, setError] = useState<Error | null>(null);
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!isReady) return;
    const leave = new AbortController();
    const follow = async (): Promise<never> => {
      let shown = '';
      for await (const event of api.lines<FollowEvent>(url, { signal: leave.signal }))
        setText((shown = appendFollowed(shown, event)));
      throw brokenOff();
    };
    setError(null);
    follow().catch(
      (failure: unknown) => leave.signal.aborted || setError(failure instanceof StowageError ? failure : brokenOff()),
    );
    return () => leave.abort();
  }, [api, url, isReady, attempt]);

  return (
    <TextFrame
      window={{ ...end, text, error, retry: () => setAttempt(attempt + 1) }}
      status={error ? 'Stopped' : 'Following the end. Scroll up to hold the view.'}
    >
      <CodeView text={text ?? ''} fileName={file.name} sticksToEnd />
    </TextFrame>
  );
}
