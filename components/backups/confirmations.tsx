import type { ReactNode } from 'react';
import { useStartJob } from '@/components/jobs/queries';
import { ConfirmDialog } from '@/components/ui/dialog';
import { LIVE_COPY_WARNING, type ListedBackup, type Schedule } from '@/lib/backups/model';
import { describeSelection } from '@/lib/backups/selection';
import { printable } from '@/lib/format';
import { formatDateTime } from '@/lib/time';
import { useBackupChange } from './queries';

interface ScheduleProps {
  schedule: Schedule;
  onClose: () => void;
}

export interface BackupProps {
  backup: ListedBackup;
  onClose: () => void;
}

export const backupTitle = ({ volume, createdAt }: ListedBackup): string =>
  `backup of ${volume} from ${formatDateTime(createdAt)}`;

export function RunDialog({ schedule, onClose }: ScheduleProps): ReactNode {
  const run = useStartJob();
  return (
    <ConfirmDialog
      title={`Back up ${describeSelection(schedule)} now?`}
      confirmLabel="Run now"
      onClose={onClose}
      onConfirm={() => run.mutate({ path: `/api/schedules/${schedule.id}/run`, json: {} }, { onSuccess: onClose })}
      busy={run.isPending}
      error={run.error}
    >
      <p>
        {schedule.stop
          ? 'The containers that write there are stopped, and started again afterwards.'
          : LIVE_COPY_WARNING}
        {schedule.keep !== undefined && ` It counts among the last ${schedule.keep} that this schedule keeps.`}
      </p>
    </ConfirmDialog>
  );
}

function DeleteDialog({
  path,
  ...dialog
}: {
  path: string;
  title: string;
  confirmLabel: string;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const remove = useBackupChange();
  return (
    <ConfirmDialog
      {...dialog}
      danger
      onConfirm={() => remove.mutate({ path, method: 'DELETE' }, { onSuccess: dialog.onClose })}
      busy={remove.isPending}
      error={remove.error}
    />
  );
}

export function DeleteScheduleDialog({ schedule, onClose }: ScheduleProps): ReactNode {
  return (
    <DeleteDialog
      path={`/api/schedules/${schedule.id}`}
      title={`Delete the schedule of ${describeSelection(schedule)}?`}
      confirmLabel="Delete"
      onClose={onClose}
    >
      <p>The backups that it has made stay until you delete them.</p>
    </DeleteDialog>
  );
}

export function DeleteBackupDialog({ backup, onClose }: BackupProps): ReactNode {
  const verb = backup.problem ? 'Forget' : 'Delete';
  return (
    <DeleteDialog
      path={`/api/backups/${backup.id}`}
      title={`${verb} the ${backupTitle(backup)}?`}
      confirmLabel={verb}
      onClose={onClose}
    >
      <p className="mono wrap-anywhere">{printable(backup.file)}</p>
      <p>
        {backup.problem
          ? `${backup.problem} It only leaves the list.`
          : `It was made on ${backup.host}. The archive and its checksum file are deleted, and this cannot be undone.`}
      </p>
    </DeleteDialog>
  );
}
