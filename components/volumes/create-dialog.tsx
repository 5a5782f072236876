import { useState, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { useStartJob } from '@/components/jobs/queries';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Field, Input } from '@/components/ui/form';
import { NameField, nameProblem } from './name-field';

const TEXT_AREA = 'mono min-w-0 rounded-md border border-line-strong bg-raised px-2.5 py-1.5 placeholder:text-muted';

function toPairs(text: string): Record<string, string> {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return Object.fromEntries(
    lines.map((line) => line.trim().split('=')).map(([key = '', ...value]) => [key, value.join('=')]),
  );
}

export function CreateDialog({ onClose }: { onClose: () => void }): ReactNode {
  const host = useHost();
  const create = useStartJob();
  const [name, setName] = useState('');
  const [labels, setLabels] = useState('');
  const [driver, setDriver] = useState('local');
  const [options, setOptions] = useState('');
  const problem = create.isPending ? undefined : nameProblem(name, host);
  const json = { name, driver, labels: toPairs(labels), options: toPairs(options) };
  return (
    <ConfirmDialog
      title="New volume"
      confirmLabel="Create"
      onClose={onClose}
      onConfirm={() => create.mutate({ path: '/api/volumes', json }, { onSuccess: onClose })}
      disabled={problem !== undefined}
      busy={create.isPending}
      error={create.error}
    >
      <NameField label="Name" value={name} onChange={setName} problem={problem} />
      <Field label="Labels" hint="One key=value a line. Docker cannot change them later.">
        <textarea
          rows={2}
          spellCheck={false}
          className={TEXT_AREA}
          value={labels}
          onChange={({ target }) => setLabels(target.value)}
        />
      </Field>
      <details>
        <summary className="text-muted">Driver and options</summary>
        <div className="mt-3 grid grid-cols-1 gap-4">
          <Field label="Driver">
            <Input value={driver} onChange={({ target }) => setDriver(target.value)} />
          </Field>
          <Field label="Options" hint="One key=value a line.">
            <textarea
              rows={3}
              spellCheck={false}
              placeholder={'type=nfs\no=addr=10.0.0.5\ndevice=:/export'}
              className={TEXT_AREA}
              value={options}
              onChange={({ target }) => setOptions(target.value)}
            />
          </Field>
        </div>
      </details>
    </ConfirmDialog>
  );
}
