import type { ReactNode } from 'react';
import { useApi } from '@/components/session/use-api';
import type { FileSource } from '../source';

/** The volume, and its host where one was chosen. */
export function EditTarget({ source }: { source: FileSource }): ReactNode {
  const { context } = useApi();
  return (
    <span className="wrap-anywhere">
      <b className="font-medium">{source.label}</b>
      {context && (
        <>
          {' '}
          on <b className="font-medium">{context}</b>
        </>
      )}
    </span>
  );
}
