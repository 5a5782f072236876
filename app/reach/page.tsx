import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ReachPage } from '@/components/reach/reach-page';

export const metadata: Metadata = { title: 'Reachability' };

export default function Page(): ReactNode {
  return <ReachPage />;
}
