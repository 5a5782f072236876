import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { BindPage } from '@/components/mounts/bind-page';

export const metadata: Metadata = { title: 'Bind mount' };

export default function Page(): ReactNode {
  return <BindPage />;
}
