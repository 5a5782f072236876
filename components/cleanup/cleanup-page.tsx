'use client';

import { X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { hasLongResult, JobResult } from '@/components/jobs/job-result';
import { JobStatus } from '@/components/jobs/job-status';
import { useJobs } from '@/components/jobs/queries';
import { IconButton } from '@/components/ui/button';
import { PageHeader, Section } from '@/components/ui/page';
import { Tabs } from '@/components/ui/tabs';
import { useUrlState } from '@/components/ui/use-url-state';
import { planCleanup } from '@/lib/cleanup/plan';
import { useTrash } from './queries';
import { TrashView } from './trash-view';
import { UnusedView } from './unused-view';

export function CleanupPage(): ReactNode {
  const host = useHost();
  const plan = useMemo(() => planCleanup(host), [host]);
  const trash = useTrash().data;
  const unused = (
    <>
      <LastCleanup />
      <UnusedView plan={plan} />
    </>
  );
  return (
    <>
      <PageHeader
        title="Clean up"
        description="What no container needs, not even a stopped one. A safety copy lets you bring it back for a week."
      />
      <Tabs
        label="Clean up"
        tabs={[
          { id: 'unused', label: 'Unused', count: plan.volumes.length + plan.networks.length, content: unused },
          { id: 'trash', label: 'Trash', count: trash?.items.length, content: <TrashView /> },
        ]}
      />
    </>
  );
}

function LastCleanup(): ReactNode {
  const [id, setId] = useUrlState('job');
  const job = useJobs().data?.find((each) => each.id === id);
  if (!job) return null;
  return (
    <div className="mb-7">
      <Section
        title={job.title}
        actions={<IconButton size="sm" icon={X} label="Hide this result" onClick={() => setId('')} />}
      >
        <div className="grid grid-cols-1 gap-2">
          <JobStatus job={job} />
          {hasLongResult(job) && <JobResult id={job.id} />}
        </div>
      </Section>
    </div>
  );
}
