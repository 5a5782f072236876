import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Exposure } from '@/lib/networks/ports';

export const EXPOSURE_WORDS: Record<Exposure, string> = {
  all: 'all interfaces',
  loopback: 'loopback',
  address: 'one address',
};

export function ExposureBadge({ exposure }: { exposure: Exposure }): ReactNode {
  return <Badge tone={exposure === 'all' ? 'warn' : 'neutral'}>{EXPOSURE_WORDS[exposure]}</Badge>;
}
