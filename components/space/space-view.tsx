import type { ReactNode } from 'react';
import type { FileSource } from '@/components/files/source';

export function SpaceView(_props: { source: FileSource }): ReactNode {
  return null;
}
