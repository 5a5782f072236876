'use client';

import type { ReactNode } from 'react';
import { WithCode } from '@/components/ui/code';
import { PageHeader } from '@/components/ui/page';
import { BackupSections } from './backup-sections';

export function BackupsPage(): ReactNode {
  return (
    <>
      <PageHeader
        title="Backups"
        description={
          <WithCode text="Verified archives of volumes and Compose projects. `stowage backup` makes them from cron." />
        }
      />
      <BackupSections />
    </>
  );
}
