import type { ReactNode } from 'react';
import type { FileSource } from '../source';

export function EditTarget({ source }: { source: FileSource }): ReactNode {
  return <b className="font-medium wrap-anywhere">{source.label}</b>;
}
