import type { ReactNode } from 'react';

export function SubjectFindings(_props: { kind: 'volume' | 'container' | 'network'; name: string }): ReactNode {
  return null;
}
