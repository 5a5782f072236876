import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ContainerList } from '@/components/containers/container-list';

export const metadata: Metadata = { title: 'Containers' };

export default function Page(): ReactNode {
  return <ContainerList />;
}
