'use client';

import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/files/download-button';
import { FileBrowser } from '@/components/files/file-browser';
import { SubjectFindings } from '@/components/findings/subject-findings';
import { NotOnHost } from '@/components/host/not-on-host';
import { useHost } from '@/components/host/use-host';
import { SpaceView } from '@/components/space/space-view';
import { Badge } from '@/components/ui/badge';
import { PageHeader } from '@/components/ui/page';
import { Tabs } from '@/components/ui/tabs';
import { volumeTitle, volumeUses } from '@/lib/host/relations';
import { VolumeActions } from './volume-actions';
import { VolumeDetails } from './volume-details';
import { volumeSource } from './volume-source';
import { VolumeSummary } from './volume-summary';
import { VolumeUsers } from './volume-users';

const BackupSections = dynamic(async () => (await import('@/components/backups/backup-sections')).BackupSections);

export function VolumePage({ name }: { name: string }): ReactNode {
  const host = useHost();
  const volume = host.volumes.find((candidate) => candidate.name === name);
  if (!volume) return <NotOnHost kind="volume" name={name} />;
  const source = volumeSource(host, volume);
  const uses = volumeUses(host, name);
  return (
    <>
      <PageHeader
        parent={{ label: 'Volumes', href: '/volumes' }}
        title={volumeTitle(host, volume)}
        badges={volume.anonymous && <Badge>anonymous</Badge>}
        description={<VolumeSummary volume={volume} />}
        actions={
          <>
            <DownloadButton source={source} path="/" type="directory" label="Download volume" variant="primary" />
            <VolumeActions volume={volume} />
          </>
        }
      />
      <SubjectFindings kind="volume" name={name} />
      <Tabs
        label="Volume"
        tabs={[
          { id: 'files', label: 'Files', content: <FileBrowser source={source} /> },
          { id: 'space', label: 'Space', content: <SpaceView source={source} /> },
          { id: 'users', label: 'Used by', count: uses.length, content: <VolumeUsers uses={uses} /> },
          { id: 'backups', label: 'Backups', content: <BackupSections volume={name} /> },
          { id: 'details', label: 'Details', content: <VolumeDetails volume={volume} /> },
        ]}
      />
    </>
  );
}
