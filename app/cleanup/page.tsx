import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { CleanupPage } from '@/components/cleanup/cleanup-page';

export const metadata: Metadata = { title: 'Clean up' };

export default function Page(): ReactNode {
  return <CleanupPage />;
}
