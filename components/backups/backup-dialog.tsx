import { useState, type ReactNode } from 'react';
import { useStartJob } from '@/components/jobs/queries';
import { ConfirmDialog } from '@/components/ui/dialog';
import { isChosen, newPlan, PlanFields } from './plan-fields';

export function BackupDialog({ volume, onClose }: { volume?: { name: string }; onClose: () => void }): ReactNode {
  const [plan, setPlan] = useState(newPlan(volume?.name));
  const start = useStartJob();
  return (
    <ConfirmDialog
      title="Back up now"
      confirmLabel="Back up"
      onClose={onClose}
      onConfirm={() => start.mutate({ path: '/api/backups', json: plan }, { onSuccess: onClose })}
      disabled={!isChosen(plan)}
      busy={start.isPending}
      error={start.error}
    >
      <PlanFields plan={plan} onChange={(change) => setPlan({ ...plan, ...change })} />
    </ConfirmDialog>
  );
}
