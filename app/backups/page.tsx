import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { BackupsPage } from '@/components/backups/backups-page';

export const metadata: Metadata = { title: 'Backups' };

export default function Page(): ReactNode {
  return <BackupsPage />;
}
