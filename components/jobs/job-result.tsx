import type { ReactNode } from 'react';
import { Differences } from '@/components/archive/differences';
import { RemovalReport } from '@/components/cleanup/removal-report';
import { ErrorState } from '@/components/ui/states';
import type { Comparison } from '@/lib/archive/compare';
import type { Removal } from '@/lib/cleanup/model';
import type { Job, Outcome } from '@/lib/jobs/model';
import { useEndedJob } from './queries';

export const hasLongResult = ({ kind, result }: Job): boolean =>
  result !== undefined && ['verify', 'cleanup'].includes(kind);

/** The table behind a comparison's or a clean-up's summary. */
export function JobResult({ id }: { id: string }): ReactNode {
  const { data: job, error } = useEndedJob(id);
  if (!job?.result) return <ErrorState error={error} />;
  return job.kind === 'verify' ? (
    <Differences comparison={job.result as Outcome & Comparison} />
  ) : (
    <RemovalReport items={(job.result as Removal).items} />
  );
}
