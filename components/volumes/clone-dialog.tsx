import { useState, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { useStartJob } from '@/components/jobs/queries';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/dialog';
import { volumeApi } from '@/components/ui/hrefs';
import type { Volume } from '@/lib/host/model';
import { isPlainVolume, volumeTitle } from '@/lib/host/relations';
import { StopChoice } from './choices';
import { NameField, nameProblem } from './name-field';
import { liveWriters } from './stopping';

export function CloneDialog({ volume, onClose }: { volume: Volume; onClose: () => void }): ReactNode {
  const host = useHost();
  const clone = useStartJob();
  const [to, setTo] = useState(volume.anonymous ? '' : `${volume.name}-copy`);
  const [stop, setStop] = useState(false);
  const writers = liveWriters(host, volume.name);
  const problem = clone.isPending ? undefined : nameProblem(to, host);
  const start = (): void =>
    clone.mutate({ path: `${volumeApi(volume.name)}/clone`, json: { to, stop } }, { onSuccess: onClose });
  return (
    <ConfirmDialog
      title={`Clone ${volumeTitle(host, volume)}`}
      confirmLabel="Clone"
      onClose={onClose}
      onConfirm={start}
      disabled={problem !== undefined}
      busy={clone.isPending}
      error={clone.error}
    >
      <NameField label="Name of the copy" value={to} onChange={setTo} problem={problem} />
      <p className="text-muted">
        Owners, modes, times, links and holes are kept, and the copy is compared with the original before it counts.
        {!isPlainVolume(volume) && ' It is a plain local volume with data of its own.'}
      </p>
      {writers.length > 0 && !stop && (
        <Callout tone="warn" title="If a file changes during the copy, the clone fails and is discarded." />
      )}
      <StopChoice containers={writers} checked={stop} onChange={setStop} />
    </ConfirmDialog>
  );
}
