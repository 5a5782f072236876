import { Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLiveState } from '@/components/host/use-host';
import { isRunning, useJobs, useStartJob } from '@/components/jobs/queries';
import { useSession } from '@/components/session/use-api';
import { Button } from '@/components/ui/button';
import { lazyDialog } from '@/components/ui/lazy-dialog';
import type { UndoRequest } from '@/lib/cleanup/schemas';
import { useTrash } from './queries';

const UndoDialog = lazyDialog(async () => (await import('./undo-dialog')).UndoDialog);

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
