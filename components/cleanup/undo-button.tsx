import { Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLiveState } from '@/components/host/use-host';
import { isRunning, useJobs, useStartJob } from '@/components/jobs/queries';
import { useSession } from '@/components/session/use-api';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Radio } from '@/components/ui/form';
import { NameField, nameProblem, StopChoice } from '@/components/volumes/choices';
import type { TrashItem } from '@/lib/cleanup/model';
import { volumeUsers } from '@/lib/cleanup/plan';
import type { UndoRequest } from '@/lib/cleanup/schemas';
import { hostTitle } from '@/lib/contexts/model';
import type { HostSnapshot } from '@/lib/host/model';
import { isActive } from '@/lib/host/relations';
import { useTrash } from './queries';

/** One click, unless something has the name now. Draws nothing once the copy has left the trash. */
export function UndoButton({ id, label, onStarted }: { id: string; label: string; onStarted?: () => void }): ReactNode {
  const { host } = useLiveState();
  const { readOnly } = useSession();
  const item = useTrash().data?.items.find((each) => each.id === id);
  const undo = useStartJob();
  const underWay = useJobs().data?.some((job) => job.id === undo.data?.id && isRunning(job));
  const [asking, setAsking] = useState(false);
  if (!host || !item || readOnly) return null;
  const taken = host[`${item.kind}s`].some(({ name }) => name === item.name);
  const start = (json: Partial<UndoRequest>): void =>
    undo.mutate(
      { path: `/api/trash/${id}/undo`, json },
      {
        onSuccess() {
          setAsking(false);
          onStarted?.();
        },
        onError: () => setAsking(true),
      },
    );
  return (
    <>
      <Button
        size="sm"
        icon={Undo2}
        busy={undo.isPending || underWay}
        onClick={() => (taken ? setAsking(true) : start({}))}
      >
        {label}
      </Button>
      {asking && (
        <UndoDialog
          host={host}
          item={item}
          taken={taken}
          busy={undo.isPending}
          error={undo.error}
          onStart={start}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

interface UndoDialogProps {
  host: HostSnapshot;
  item: TrashItem;
  taken: boolean;
  busy: boolean;
  error: unknown;
  onStart: (request: Partial<UndoRequest>) => void;
  onClose: () => void;
}

function UndoDialog({ host, item, taken, onStart, ...dialog }: UndoDialogProps): ReactNode {
  const mayReplace = taken && item.cause !== 'removed';
  const [inPlace, setInPlace] = useState(mayReplace);
  const [as, setAs] = useState(taken ? `${item.name}-earlier` : item.name);
  const [stop, setStop] = useState(false);
  const running = volumeUsers(host, item.name).filter(({ state }) => isActive(state));
  const problem = nameProblem(as, item.kind === 'volume' ? host : undefined);
  return (
    <ConfirmDialog
      {...dialog}
      title={`Bring back ${item.name} on ${hostTitle(host.engine)}`}
      confirmLabel="Bring back"
      onConfirm={() => onStart(inPlace ? { stop } : { as })}
      disabled={inPlace ? running.length > 0 && !stop : problem !== undefined}
    >
      {mayReplace && (
        <div className="grid gap-2">
          <Radio
            name="where"
            label="In place of what it holds now"
            hint="That goes to the trash in turn."
            checked={inPlace}
            onChange={() => setInPlace(true)}
          />
          <Radio name="where" label="As a new volume" checked={!inPlace} onChange={() => setInPlace(false)} />
        </div>
      )}
      {taken && !mayReplace && <p>Another {item.kind} has that name now, and stays as it is.</p>}
      {inPlace ? (
        <StopChoice containers={running} checked={stop} onChange={setStop} />
      ) : (
        <NameField label="Name" value={as} onChange={setAs} problem={problem} />
      )}
    </ConfirmDialog>
  );
}
