import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PortsPage } from '@/components/ports/ports-page';

export const metadata: Metadata = { title: 'Ports' };

export default function Page(): ReactNode {
  return <PortsPage />;
}
