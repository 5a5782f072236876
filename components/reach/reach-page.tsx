'use client';

import type { ReactNode } from 'react';
import { PageHeader, Stack } from '@/components/ui/page';
import { ReachCheck } from './reach-check';
import { ReachMatrix } from './reach-matrix';

export function ReachPage(): ReactNode {
  return (
    <>
      <PageHeader title="Reachability" description="Can one container reach another, and if not, why?" />
      <Stack>
        <ReachCheck />
        <ReachMatrix />
      </Stack>
    </>
  );
}
