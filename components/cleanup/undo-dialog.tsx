import { useState, type ReactNode } from 'react';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Radio } from '@/components/ui/form';
import { StopChoice } from '@/components/volumes/choices';
import { NameField, nameProblem } from '@/components/volumes/name-field';
import { runningUsers } from '@/components/volumes/stopping';
import type { TrashItem } from '@/lib/cleanup/model';
import type { UndoRequest } from '@/lib/cleanup/schemas';
import type { HostSnapshot } from '@/lib/host/model';

interface UndoDialogProps {
  host: HostSnapshot;
  item: TrashItem;
  taken: boolean;
  busy: boolean;
  error: unknown;
  onStart: (request: Partial<UndoRequest>) => void;
  onClose: () => void;
}

export function UndoDialog({ host, item, taken, onStart, ...dialog }: UndoDialogProps): ReactNode {
  const mayReplace = taken && item.cause !== 'removed';
  const [inPlace, setInPlace] = useState(mayReplace);
  const [as, setAs] = useState(taken ? `${item.name}-earlier` : item.name);
  const [stop, setStop] = useState(false);
  const running = runningUsers(host, item.name);
  const problem = nameProblem(as, item.kind === 'volume' ? host : undefined);
  return (
    <ConfirmDialog
      {...dialog}
      title={`Bring back ${item.name}`}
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
