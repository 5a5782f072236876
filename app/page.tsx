import type { ReactNode } from 'react';
import { Overview } from '@/components/overview/overview';

export default function Page(): ReactNode {
  return <Overview />;
}
