'use client';

import type { ReactNode } from 'react';
import { SubjectFindings } from '@/components/findings/subject-findings';
import { NotOnHost } from '@/components/host/not-on-host';
import { useHost } from '@/components/host/use-host';
import { ContainerStorage } from '@/components/mounts/container-storage';
import { ContainerReach } from '@/components/reach/container-reach';
import { StateBadge } from '@/components/ui/container-state';
import { PageHeader, Stack } from '@/components/ui/page';
import { Tabs } from '@/components/ui/tabs';
import { findContainer } from '@/lib/host/relations';
import { ContainerDetails } from './container-details';
import { ContainerMounts } from './container-mounts';
import { ContainerNeighbours } from './container-neighbours';
import { ContainerNetworks } from './container-networks';
import { ContainerPorts } from './container-ports';

export function ContainerPage({ name }: { name: string }): ReactNode {
  const container = findContainer(useHost(), name);
  if (!container) return <NotOnHost kind="container" name={name} />;
  const overview = (
    <Stack>
      <ContainerMounts container={container} />
      <ContainerNetworks container={container} />
      <ContainerPorts container={container} />
      <ContainerNeighbours container={container} />
    </Stack>
  );
  return (
    <>
      <PageHeader
        parent={{ label: 'Containers', href: '/containers' }}
        title={container.name}
        badges={<StateBadge state={container.state} />}
        description={
          <>
            <span className="mono">{container.image}</span>
            {container.project &&
              container.service &&
              ` · service ${container.service} of project ${container.project}`}
          </>
        }
      />
      <SubjectFindings kind="container" name={container.name} />
      <Tabs
        label="Container"
        tabs={[
          { id: 'overview', label: 'Overview', content: overview },
          { id: 'storage', label: 'Storage', content: <ContainerStorage container={container} /> },
          { id: 'reach', label: 'Reach', content: <ContainerReach container={container} /> },
          { id: 'details', label: 'Details', content: <ContainerDetails container={container} /> },
        ]}
      />
    </>
  );
}
