import type { ReactNode } from 'react';
import { useTrash } from '@/components/cleanup/queries';
import { useHost } from '@/components/host/use-host';
import { useSession } from '@/components/session/use-api';
import { Callout } from '@/components/ui/callout';
import { Checkbox, Field, Input } from '@/components/ui/form';
import { KEEP_DAYS } from '@/lib/cleanup/model';
import { namesOf } from '@/lib/cleanup/plan';
import { formatBytes } from '@/lib/format';
import type { Container, HostSnapshot } from '@/lib/host/model';
import { NewVolumeName } from '@/lib/volumes/schemas';
import { whyNotStoppable } from '@/lib/volumes/stopping';

interface Choice {
  checked: boolean;
  onChange: (checked: boolean) => void;
}

/** Draws nothing where there is nothing to stop. */
export function StopChoice({ containers, checked, onChange }: Choice & { containers: Container[] }): ReactNode {
  const host = useHost();
  const { readOnly } = useSession();
  if (containers.length === 0 || readOnly) return null;
  const [obstacle] = containers.flatMap((container) => {
    const reason = whyNotStoppable(host, container);
    return reason ? `Stowage does not stop ${container.name}: ${reason}.` : [];
  });
  return (
    <Checkbox
      label={`Stop ${namesOf(containers)}, and start ${containers.length === 1 ? 'it' : 'them'} again afterwards`}
      hint={obstacle ?? 'Also if the work fails or is interrupted.'}
      disabled={obstacle !== undefined}
      checked={checked}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

/** `bytes` is the size of what is copied, before compression; null if unknown. */
export function KeepChoice({ bytes, checked, onChange }: Choice & { bytes: number | null }): ReactNode {
  const free = useTrash().data?.freeBytes ?? null;
  const cost =
    bytes === null ? 'It takes space' : `It takes up to about ${formatBytes(bytes)}, less if the files compress,`;
  return (
    <>
      <Checkbox
        label={`Keep a safety copy for ${KEEP_DAYS} days`}
        hint={`${cost} in Stowage's own folder${free === null ? '' : `, where ${formatBytes(free)} is free`}.`}
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {!checked && <Callout tone="warn" title="Without a copy, this cannot be undone." />}
    </>
  );
}

/** What is wrong with a name for a new volume. `host` is left out where the volume goes elsewhere. */
export function nameProblem(name: string, host?: HostSnapshot): string | undefined {
  if (host?.volumes.some((volume) => volume.name === name)) return 'There is a volume of this name already.';
  const message = NewVolumeName.safeParse(name).error?.issues[0]?.message;
  return message && `${message.replace(/^a/, 'A')}.`;
}

interface NameFieldProps {
  label: string;
  value: string;
  onChange: (name: string) => void;
  problem: string | undefined;
}

export function NameField({ label, value, onChange, problem }: NameFieldProps): ReactNode {
  return (
    <Field label={label} error={value.length > 1 && problem}>
      <Input value={value} onChange={({ target }) => onChange(target.value.trim())} />
    </Field>
  );
}
