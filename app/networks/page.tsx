import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { NetworkList } from '@/components/networks/network-list';

export const metadata: Metadata = { title: 'Networks' };

export default function Page(): ReactNode {
  return <NetworkList />;
}
