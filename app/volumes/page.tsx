import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { VolumeList } from '@/components/volumes/volume-list';

export const metadata: Metadata = { title: 'Volumes' };

export default function Page(): ReactNode {
  return <VolumeList />;
}
