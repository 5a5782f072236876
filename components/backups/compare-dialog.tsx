import { useEffect, useRef, type ReactNode } from 'react';
import { JobResult } from '@/components/jobs/job-result';
import { JobStatus } from '@/components/jobs/job-status';
import { useJobs, useStartJob } from '@/components/jobs/queries';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { ErrorState, Loading } from '@/components/ui/states';
import { backupTitle, type BackupProps } from './confirmations';

export function CompareDialog({ backup, onClose }: BackupProps): ReactNode {
  const { mutate, data: started, error } = useStartJob();
  const job = useJobs().data?.find(({ id }) => id === started?.id);
  const asked = useRef(false);
  useEffect(() => {
    if (!asked.current) mutate({ path: `/api/backups/${backup.id}/compare`, json: {} });
    asked.current = true;
  }, [backup.id, mutate]);
  return (
    <Dialog
      wide
      title={`Changes since the ${backupTitle(backup)}`}
      onClose={onClose}
      footer={<Button onClick={onClose}>Done</Button>}
    >
      <ErrorState error={error} />
      {job ? <JobStatus job={job} /> : !error && <Loading label="Comparing" />}
      {job?.result && <JobResult id={job.id} />}
    </Dialog>
  );
}
