import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useContexts } from '@/components/contexts/queries';
import { useHost } from '@/components/host/use-host';
import { useStartJob } from '@/components/jobs/queries';
import { useApi } from '@/components/session/use-api';
import { Callout } from '@/components/ui/callout';
import { CodeBlock } from '@/components/ui/code';
import { ConfirmDialog, Dialog } from '@/components/ui/dialog';
import { Checkbox, Field, Select } from '@/components/ui/form';
import { volumeApi } from '@/components/ui/hrefs';
import { StopChoice } from '@/components/volumes/choices';
import { NameField, nameProblem } from '@/components/volumes/name-field';
import { liveWriters, runningUsers } from '@/components/volumes/stopping';
import { KEEP_DAYS } from '@/lib/cleanup/model';
import { namesOf } from '@/lib/cleanup/plan';
import { hostTitle, type DockerContext } from '@/lib/contexts/model';
import type { HostSnapshot, Volume } from '@/lib/host/model';
import { volumeTitle } from '@/lib/host/relations';

interface CopyProps {
  volume: Volume;
  onClose: () => void;
}

const NO_CONSENT = { replace: false, stopThere: false, keep: true };

function CopyForm({ volume, onClose, others }: CopyProps & { others: DockerContext[] }): ReactNode {
  const api = useApi();
  const host = useHost();
  const copy = useStartJob();
  const [stopHere, setStopHere] = useState(false);
  // No host is contacted before the user has chosen it.
  const [request, setRequest] = useState({ ...NO_CONSENT, to: volume.name, toContext: '' });
  const { to, toContext, replace, stopThere, keep } = request;
  const there = useQuery({
    queryKey: [toContext, 'copy-target'],
    queryFn: ({ signal }) => api.json<HostSnapshot>('/api/host', { params: { context: toContext }, signal }),
    enabled: toContext !== '',
    gcTime: 0,
  });
  const taken = there.data?.volumes.some(({ name }) => name === to) ?? false;
  const runningThere = there.data ? runningUsers(there.data, to) : [];
  const writers = liveWriters(host, volume.name);
  const problem = nameProblem(to);
  const json = { to, toContext, replace, keep, stop: stopHere, stopTarget: stopThere };
  const start = (): void =>
    copy.mutate(
      { path: `${volumeApi(volume.name)}/clone`, json },
      { onSuccess: onClose, onError: () => void there.refetch() },
    );
  const engine = there.data?.engine;
  return (
    <ConfirmDialog
      title={`Copy ${volumeTitle(host, volume)} from ${hostTitle(host.engine)} to ${toContext || 'another host'}`}
      confirmLabel={replace ? `Replace on ${toContext}` : 'Copy'}
      danger={replace}
      onClose={onClose}
      onConfirm={start}
      disabled={!engine || problem !== undefined || (taken && (!replace || (runningThere.length > 0 && !stopThere)))}
      busy={copy.isPending}
      error={there.error ?? copy.error}
    >
      <Field
        label="To the host"
        hint={engine ? `${engine.product} ${engine.version} at ${engine.address}` : there.isFetching && 'Connecting…'}
      >
        {/* What was agreed for one volume on one host does not carry over to another. */}
        <Select value={toContext} onChange={({ target }) => setRequest({ ...NO_CONSENT, to, toContext: target.value })}>
          <option value="" disabled>
            Choose…
          </option>
          {others.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </Field>
      <NameField
        label="Name there"
        value={to}
        onChange={(name) => setRequest({ ...NO_CONSENT, toContext, to: name })}
        problem={problem}
      />
      <p className="text-muted">
        It is streamed through this machine, with its labels and numeric owners. Each host then checksums every file on
        its side, and the copy counts only if they agree.
      </p>
      {writers.length > 0 && !stopHere && (
        <Callout tone="warn" title="If a file changes meanwhile, the copy fails and is discarded." />
      )}
      <StopChoice containers={writers} checked={stopHere} onChange={setStopHere} />
      {taken && (
        <Callout tone="warn" title={`${toContext} has a volume named ${to} already.`}>
          <Checkbox
            label={`Replace its contents on ${toContext}`}
            hint="It keeps its own labels and driver."
            checked={replace}
            onChange={({ target }) => setRequest({ ...request, replace: target.checked })}
          />
          {replace && runningThere.length > 0 && (
            <Checkbox
              label={`Stop ${namesOf(runningThere)} on ${toContext} for that`}
              hint="What is stopped is started again afterwards."
              checked={stopThere}
              onChange={({ target }) => setRequest({ ...request, stopThere: target.checked })}
            />
          )}
          {replace && (
            <Checkbox
              label={`Keep a safety copy for ${KEEP_DAYS} days`}
              hint={keep ? `On this machine, in the trash of ${toContext}.` : 'Without one, this cannot be undone.'}
              checked={keep}
              onChange={({ target }) => setRequest({ ...request, keep: target.checked })}
            />
          )}
        </Callout>
      )}
    </ConfirmDialog>
  );
}

export function CopyDialog(props: CopyProps): ReactNode {
  const { context } = useHost().engine;
  const { data, isPending } = useContexts();
  const others = data?.contexts.filter(({ name }) => name !== context) ?? [];
  if (isPending) return null;
  if (others.length > 0) return <CopyForm {...props} others={others} />;
  return (
    <Dialog title="There is no other host yet" onClose={props.onClose}>
      <p>Stowage reaches other hosts through Docker&apos;s contexts. Add one, then load this page again:</p>
      <CodeBlock code="docker context create staging --docker host=ssh://user@server" />
    </Dialog>
  );
}
