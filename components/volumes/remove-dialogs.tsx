import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { readsFrom, takeAway } from '@/components/files/going';
import { useHost, useSizes } from '@/components/host/use-host';
import { useStartJob, type JobRequest } from '@/components/jobs/queries';
import { useApi } from '@/components/session/use-api';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/dialog';
import { volumeApi } from '@/components/ui/hrefs';
import { useHref } from '@/components/ui/links';
import { namesOf, volumeUsers } from '@/lib/cleanup/plan';
import { formatBytes, pluralize } from '@/lib/format';
import type { Container, Volume } from '@/lib/host/model';
import { volumeTitle } from '@/lib/host/relations';
import type { Job } from '@/lib/jobs/model';
import { dataOutlivesVolume } from '@/lib/volumes/storage';
import { KeepChoice } from './choices';
import { NameField, nameProblem } from './name-field';

interface Props {
  volume: Volume;
  onClose: () => void;
}

/** Starts a job that takes the volume away, and leaves its page, even if the engine's event has closed the dialog. */
function useVolumeRemoval({ name }: Volume): UseMutationResult<Job, Error, JobRequest> {
  const [{ context }, queries, router, href] = [useApi(), useQueryClient(), useRouter(), useHref()];
  const { mutateAsync: start } = useStartJob();
  return useMutation({
    mutationFn: (request) => takeAway(queries, readsFrom(context, name), () => start(request)),
    onSuccess: () => router.push(href('/volumes')),
  });
}

function StillUsed({ users }: { users: Container[] }): ReactNode {
  return (
    <Callout tone="warn" title={`It is used by ${namesOf(users)}.`}>
      Even a stopped container needs its volumes, by name. Remove{' '}
      {users.length === 1 ? 'that container' : 'those containers'} first.
    </Callout>
  );
}

export function RenameDialog({ volume, onClose }: Props): ReactNode {
  const host = useHost();
  const rename = useVolumeRemoval(volume);
  const [to, setTo] = useState('');
  const users = volumeUsers(host, volume.name);
  const problem = rename.isPending || rename.isSuccess ? undefined : nameProblem(to, host);
  return (
    <ConfirmDialog
      title={`Rename ${volumeTitle(host, volume)}`}
      confirmLabel="Rename"
      onClose={onClose}
      onConfirm={() => rename.mutate({ path: `${volumeApi(volume.name)}/rename`, json: { to } })}
      disabled={users.length > 0 || problem !== undefined}
      busy={rename.isPending || rename.isSuccess}
      error={rename.error}
    >
      {users.length > 0 ? (
        <StillUsed users={users} />
      ) : (
        <NameField label="New name" value={to} onChange={setTo} problem={problem} />
      )}
      <p className="text-muted">
        Docker cannot rename a volume. Stowage makes a copy, verifies it, and only then removes the original.
        {dataOutlivesVolume(volume) && ' The copy is a plain local volume, and the original data stays where it is.'}
      </p>
    </ConfirmDialog>
  );
}

export function DeleteDialog({ volume, onClose }: Props): ReactNode {
  const host = useHost();
  const size = useSizes(volume.name).get(volume.name);
  const remove = useVolumeRemoval(volume);
  const [keep, setKeep] = useState(true);
  const users = volumeUsers(host, volume.name);
  let body = (
    <>
      <p>
        No container uses it.
        {typeof size?.bytes === 'number' &&
          ` It holds ${formatBytes(size.bytes)} in ${pluralize(size.files ?? 0, 'file')}.`}
      </p>
      <KeepChoice bytes={size?.bytes ?? null} checked={keep} onChange={setKeep} />
    </>
  );
  if (dataOutlivesVolume(volume))
    body = <p>Its data stays where it is. Only Docker's record of it goes, and can be brought back from the trash.</p>;
  return (
    <ConfirmDialog
      title={`Delete ${volumeTitle(host, volume)}?`}
      confirmLabel="Delete"
      danger
      onClose={onClose}
      onConfirm={() => remove.mutate({ path: volumeApi(volume.name), method: 'DELETE', params: { keep } })}
      disabled={users.length > 0}
      busy={remove.isPending || remove.isSuccess}
      error={remove.error}
    >
      {users.length > 0 ? <StillUsed users={users} /> : body}
    </ConfirmDialog>
  );
}
