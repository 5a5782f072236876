import type { ReactNode } from 'react';
import type { Container } from '@/lib/host/model';

export function ContainerStorage(_props: { container: Container }): ReactNode {
  return null;
}
