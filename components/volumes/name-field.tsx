import type { ReactNode } from 'react';
import { Field, Input } from '@/components/ui/form';
import type { HostSnapshot } from '@/lib/host/model';
import { NewVolumeName } from '@/lib/volumes/schemas';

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
