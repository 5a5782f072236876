import { useState, type ReactNode } from 'react';
import { useHost, useLiveState } from '@/components/host/use-host';
import { useStartJob } from '@/components/jobs/queries';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/dialog';
import { DriverChoice, KeepChoice, ModeChoice, modeLabel, StopChoice } from '@/components/volumes/choices';
import { NameField, nameProblem } from '@/components/volumes/name-field';
import { runningUsers } from '@/components/volumes/stopping';
import type { RestoreBackupRequest } from '@/lib/backups/schemas';
import { formatList } from '@/lib/format';
import { backupTitle, type BackupProps } from './confirmations';

const UNDECIDED = { mode: 'new', stop: false, keep: true, acceptDriver: false } as const;

export function RestoreBackupDialog({ backup, onClose }: BackupProps): ReactNode {
  const host = useHost();
  const { sizes } = useLiveState();
  const restore = useStartJob();
  const [request, setRequest] = useState<Required<RestoreBackupRequest>>({ ...UNDECIDED, volume: backup.volume });
  const { volume, mode, stop, keep, acceptDriver } = request;
  const choose = (change: Partial<RestoreBackupRequest>): void => setRequest({ ...request, ...change });
  // The volume that this very restore creates is not in its way.
  const exists = !(restore.isPending && mode === 'new') && host.volumes.some(({ name }) => name === volume);
  const running = runningUsers(host, volume);
  const problem = nameProblem(volume);
  return (
    <ConfirmDialog
      title={`Restore the ${backupTitle(backup)}`}
      confirmLabel={modeLabel(exists ? mode : undefined)}
      danger={exists && mode !== 'new'}
      onClose={onClose}
      onConfirm={() =>
        restore.mutate({ path: `/api/backups/${backup.id}/restore`, json: request }, { onSuccess: onClose })
      }
      disabled={problem !== undefined || (exists && (mode === 'new' || (running.length > 0 && !stop)))}
      busy={restore.isPending}
      error={restore.error}
    >
      {backup.otherHost && <Callout title={`This backup was made on another engine: ${backup.host}.`} />}
      {backup.writers.length > 0 && (
        <Callout tone="warn">
          {formatList(backup.writers)} could write while it was made, so it may be inconsistent.
        </Callout>
      )}
      <NameField
        label="Into the volume"
        value={volume}
        // What was agreed for one volume does not carry over to another.
        onChange={(name) => setRequest({ ...UNDECIDED, volume: name })}
        problem={problem}
      />
      {exists ? (
        <>
          <ModeChoice
            legend="It exists. Give another name, or choose:"
            value={mode}
            onChange={(chosen) => choose({ mode: chosen })}
          />
          <StopChoice containers={running} checked={stop} onChange={(checked) => choose({ stop: checked })} />
          <KeepChoice
            bytes={sizes.get(volume)?.bytes ?? null}
            checked={keep}
            onChange={(checked) => choose({ keep: checked })}
          />
        </>
      ) : (
        <p className="text-muted">It is created, with the labels that the backup records.</p>
      )}
      {!exists && (
        <DriverChoice
          driver={backup.driver}
          checked={acceptDriver}
          onChange={(checked) => choose({ acceptDriver: checked })}
        />
      )}
    </ConfirmDialog>
  );
}
