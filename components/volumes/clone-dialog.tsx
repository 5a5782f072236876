import { useState, type ReactNode } from 'react';
import { useContexts } from '@/components/contexts/queries';
import { useHost } from '@/components/host/use-host';
import { useStartJob } from '@/components/jobs/queries';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Checkbox, Field, Select } from '@/components/ui/form';
import { volumeApi } from '@/components/ui/hrefs';
import { codeOf } from '@/lib/api/errors';
import { hostTitle } from '@/lib/contexts/model';
import type { Volume } from '@/lib/host/model';
import { isPlainVolume, volumeTitle, volumeWriters } from '@/lib/host/relations';
import { NameField, nameProblem, StopChoice } from './choices';

export function CloneDialog({ volume, onClose }: { volume: Volume; onClose: () => void }): ReactNode {
  const host = useHost();
  const contexts = useContexts().data?.contexts ?? [];
  const clone = useStartJob();
  const [to, setTo] = useState(volume.anonymous ? '' : `${volume.name}-copy`);
  const [toContext, setToContext] = useState(host.engine.context);
  const [stop, setStop] = useState(false);
  // Consent to replace is for one volume on one host.
  const target = `${to} on ${toContext}`;
  const [taken, setTaken] = useState('');
  const [replacing, setReplacing] = useState('');
  const replace = replacing === target;
  const writers = volumeWriters(host, volume.name).filter(({ state }) => state !== 'paused');
  const problem = clone.isPending ? undefined : nameProblem(to, toContext === host.engine.context ? host : undefined);
  const start = (): void =>
    clone.mutate(
      { path: `${volumeApi(volume.name)}/clone`, json: { to, toContext, stop, replace } },
      { onSuccess: onClose, onError: (error) => codeOf(error) === 'volume_exists' && setTaken(target) },
    );
  return (
    <ConfirmDialog
      title={`Clone ${volumeTitle(host, volume)} on ${hostTitle(host.engine)}`}
      confirmLabel={replace ? 'Replace' : 'Clone'}
      danger={replace}
      onClose={onClose}
      onConfirm={start}
      disabled={problem !== undefined || (taken === target && !replace)}
      busy={clone.isPending}
      error={codeOf(clone.error) === 'volume_exists' ? undefined : clone.error}
    >
      <NameField label="Name of the copy" value={to} onChange={setTo} problem={problem} />
      {contexts.length > 1 && (
        <Field label="Host">
          <Select value={toContext} onChange={({ target }) => setToContext(target.value)}>
            {contexts.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
      )}
      <p className="text-muted">
        Owners, modes, times, links and holes are kept, and the copy is compared with the original before it counts.
        {!isPlainVolume(volume) && ' It is a plain local volume with data of its own.'}
      </p>
      {writers.length > 0 && !stop && (
        <Callout tone="warn" title="If a file changes during the copy, the clone fails and is discarded." />
      )}
      <StopChoice containers={writers} checked={stop} onChange={setStop} />
      {taken === target && (
        <Callout tone="warn" title={`${toContext} has a volume named ${to} already.`}>
          <Checkbox
            label="Replace its contents"
            hint="A safety copy of them goes to that host's trash."
            checked={replace}
            onChange={({ target: box }) => setReplacing(box.checked ? target : '')}
          />
        </Callout>
      )}
    </ConfirmDialog>
  );
}
