import type { ReactNode } from 'react';
import type { Container } from '@/lib/host/model';

export function ContainerReach(_props: { container: Container }): ReactNode {
  return null;
}
