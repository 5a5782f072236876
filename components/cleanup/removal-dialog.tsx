import { useState, type ReactNode } from 'react';
import { useStartJob } from '@/components/jobs/queries';
import { ConfirmDialog } from '@/components/ui/dialog';
import { KeepChoice } from '@/components/volumes/choices';
import type { CleanupPlan } from '@/lib/cleanup/plan';
import { formatList, pluralize } from '@/lib/format';
import { ItemName } from './item-name';

/** What was ticked when the button was pressed. It does not follow the host, so that only what is shown goes. */
export interface Selection extends Pick<CleanupPlan, 'volumes' | 'networks'> {
  bytes: number | null;
}

export const describeSelection = ({ volumes, networks }: Selection): string =>
  formatList([
    ...(volumes.length > 0 ? [pluralize(volumes.length, 'volume')] : []),
    ...(networks.length > 0 ? [pluralize(networks.length, 'network')] : []),
  ]);

export function RemovalDialog({
  selection,
  onStarted,
  onClose,
}: {
  selection: Selection;
  onStarted: (job: string) => void;
  onClose: () => void;
}): ReactNode {
  const remove = useStartJob();
  const [keep, setKeep] = useState(true);
  const volumes = selection.volumes.map(({ name, createdAt }) => ({ name, createdAt }));
  const networks = selection.networks.map(({ name, id }) => ({ name, id }));
  return (
    <ConfirmDialog
      title={`Remove ${describeSelection(selection)}?`}
      confirmLabel="Remove"
      danger
      onClose={onClose}
      onConfirm={() =>
        remove.mutate(
          { path: '/api/cleanup', json: { volumes, networks, keep } },
          { onSuccess: ({ id }) => onStarted(id) },
        )
      }
      busy={remove.isPending}
      error={remove.error}
    >
      <ul
        tabIndex={0}
        aria-label="To remove"
        className="grid max-h-56 gap-1.5 overflow-y-auto rounded-lg border p-3 wrap-anywhere"
      >
        {volumes.map(({ name }) => (
          <li key={name}>
            <ItemName kind="volume" name={name} />
          </li>
        ))}
        {networks.map(({ id, name }) => (
          <li key={id}>
            <ItemName kind="network" name={name} />
          </li>
        ))}
      </ul>
      <p className="text-muted">Each is checked again first, and skipped if it has come into use.</p>
      <KeepChoice bytes={selection.bytes} checked={keep} onChange={setKeep} />
    </ConfirmDialog>
  );
}
