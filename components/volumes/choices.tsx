import type { ReactNode } from 'react';
import { useTrash } from '@/components/cleanup/queries';
import { useHost } from '@/components/host/use-host';
import { useSession } from '@/components/session/use-api';
import { Callout } from '@/components/ui/callout';
import { Checkbox, Radio } from '@/components/ui/form';
import { KEEP_DAYS } from '@/lib/cleanup/model';
import { namesOf } from '@/lib/cleanup/plan';
import { formatBytes, printable } from '@/lib/format';
import type { Container } from '@/lib/host/model';
import { stopObstacle } from './stopping';

interface Choice {
  checked: boolean;
  onChange: (checked: boolean) => void;
}

/** Draws nothing where there is nothing to stop. */
export function StopChoice({ containers, checked, onChange }: Choice & { containers: Container[] }): ReactNode {
  const host = useHost();
  const { readOnly } = useSession();
  if (containers.length === 0 || readOnly) return null;
  const obstacle = stopObstacle(host, containers);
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

const MODES = [
  { mode: 'replace', label: 'Replace', hint: 'The volume will hold exactly what the archive holds.' },
  { mode: 'merge', label: 'Merge', hint: 'Files of the same name are overwritten; the others stay.' },
] as const;

interface ModeChoiceProps {
  legend: string;
  value: string | undefined;
  onChange: (mode: 'replace' | 'merge') => void;
}

/** What becomes of the contents of a volume that is restored. */
export function ModeChoice({ legend, value, onChange }: ModeChoiceProps): ReactNode {
  return (
    <fieldset className="grid gap-2">
      <legend className="mb-2 font-medium">{legend}</legend>
      {MODES.map(({ mode, ...texts }) => (
        <Radio key={mode} name="mode" {...texts} checked={value === mode} onChange={() => onChange(mode)} />
      ))}
    </fieldset>
  );
}

/** For the button that starts the restore. */
export const modeLabel = (chosen: string | undefined): string =>
  MODES.find(({ mode }) => mode === chosen)?.label ?? 'Restore';

/** `driver` is the driver and options that an archive records. */
export function DriverChoice({ driver, checked, onChange }: Choice & { driver: string }): ReactNode {
  if (driver === 'local') return null;
  return (
    <Callout tone="warn" title="The archive records a driver and options.">
      <p className="mono">{printable(driver)}</p>
      <Checkbox
        label="Use them for the new volume"
        hint="The files would be written to that place. Otherwise it is a plain local volume."
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
    </Callout>
  );
}
