import type { ReactNode } from 'react';
import { JobProgress } from '@/components/jobs/job-status';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { ProgressBar } from '@/components/ui/states';
import type { Job } from '@/lib/jobs/model';

/** Stands in for a form while its file is on the way. */
export function UploadDialog({
  title,
  job,
  onClose,
}: {
  title: string;
  job: Job | undefined;
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog title={title} onClose={onClose} footer={<Button onClick={onClose}>Continue in the background</Button>}>
      {job ? <JobProgress job={job} /> : <ProgressBar label={title} value={null} />}
      <p className="text-muted">
        You can use other pages meanwhile. Reloading or closing this tab ends the upload, and changes nothing.
      </p>
    </Dialog>
  );
}
