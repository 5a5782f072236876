'use client';

import { useMemo, type ReactNode } from 'react';
import { TopFindings } from '@/components/findings/top-findings';
import { useHost, useSizes } from '@/components/host/use-host';
import { PageHeader, Stack } from '@/components/ui/page';
import { volumeRows } from '@/lib/volumes/rows';
import { Counts } from './counts';
import { LargestVolumes } from './largest-volumes';
import { Projects } from './projects';

export function Overview(): ReactNode {
  const host = useHost();
  const sizes = useSizes();
  const volumes = useMemo(() => volumeRows(host, sizes), [host, sizes]);
  const { product, version, hostname, operatingSystem, architecture } = host.engine;
  return (
    <>
      <PageHeader
        title="Overview"
        description={`${product} ${version} on ${hostname} · ${operatingSystem}, ${architecture}`}
      />
      <Stack>
        <Counts volumes={volumes} />
        <TopFindings />
        <Stack className="xl:grid-cols-2">
          <LargestVolumes volumes={volumes} />
          <Projects volumes={volumes} />
        </Stack>
      </Stack>
    </>
  );
}
