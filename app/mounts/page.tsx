import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { MountsPage } from '@/components/mounts/mounts-page';

export const metadata: Metadata = { title: 'Mounts' };

export default function Page(): ReactNode {
  return <MountsPage />;
}
