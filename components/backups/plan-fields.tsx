import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { Callout } from '@/components/ui/callout';
import { Checkbox, Field, Input, Select } from '@/components/ui/form';
import { liveWriters, stopObstacle } from '@/components/volumes/stopping';
import { ARCHIVE_FORMATS, type ArchiveFormat } from '@/lib/archive/formats';
import { LIVE_COPY_WARNING, type BackupPlan, type Selection } from '@/lib/backups/model';
import { describeSelection, selectedVolumes } from '@/lib/backups/selection';
import { namesOf } from '@/lib/cleanup/plan';
import { formatList } from '@/lib/format';
import { volumeTitle, volumeUses } from '@/lib/host/relations';
import { useBackups } from './queries';

interface PlanProps {
  plan: BackupPlan;
  onChange: (change: Partial<BackupPlan>) => void;
}

export const newPlan = (volume?: string): BackupPlan => ({
  volumes: volume ? [volume] : [],
  format: 'tar.gz',
  stop: false,
});

export const isChosen = ({ volumes, project }: Selection): boolean => volumes.length > 0 || project !== undefined;

const valueOf = ({ volumes, project }: Selection): string => JSON.stringify({ volumes, project });

function SelectionField({ plan, onChange }: PlanProps): ReactNode {
  const host = useHost();
  const owners = host.volumes.flatMap(({ name, project }) => [
    project,
    ...volumeUses(host, name).map(({ container }) => container.project),
  ]);
  const groups = {
    'Compose projects': [...new Set(owners.filter((name) => name !== null))]
      .sort()
      .map((project) => ({ value: valueOf({ volumes: [], project }), label: `${project} (all its volumes)` })),
    Volumes: host.volumes.map((volume) => ({
      value: valueOf({ volumes: [volume.name] }),
      label: volumeTitle(host, volume),
    })),
  };
  const listed = Object.values(groups).some((options) => options.some(({ value }) => value === valueOf(plan)));
  const names = selectedVolumes(host, plan);
  const titles = host.volumes.filter(({ name }) => names.includes(name)).map((volume) => volumeTitle(host, volume));
  return (
    <Field
      label="Volume or project"
      hint={plan.project && `Now: ${formatList(titles) || 'none'}. Bind mounts are not included.`}
    >
      <Select
        value={valueOf(plan)}
        onChange={({ target }) => onChange({ project: undefined, ...(JSON.parse(target.value) as Selection) })}
      >
        {!listed && <option value={valueOf(plan)}>{describeSelection(plan) || 'Choose…'}</option>}
        {Object.entries(groups).map(([group, options]) => (
          <optgroup key={group} label={group}>
            {options.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </optgroup>
        ))}
      </Select>
    </Field>
  );
}

/** Offered even while nothing writes, since a schedule runs later. */
function StopField({ plan, onChange }: PlanProps): ReactNode {
  const host = useHost();
  const writers = [...new Set(selectedVolumes(host, plan).flatMap((name) => liveWriters(host, name)))];
  const obstacle = stopObstacle(host, writers);
  return (
    <>
      <Checkbox
        label="Stop the writers, and start them again afterwards"
        hint={
          writers.length > 0 ? `Now: ${namesOf(writers)}.` : isChosen(plan) && 'No running container writes there now.'
        }
        checked={plan.stop}
        onChange={({ target }) => onChange({ stop: target.checked })}
      />
      {plan.stop && obstacle && <Callout tone="warn" title={obstacle} />}
      {!plan.stop && <Callout tone={writers.length > 0 ? 'warn' : 'neutral'}>{LIVE_COPY_WARNING}</Callout>}
    </>
  );
}

export function PlanFields({ plan, onChange, children }: PlanProps & { children?: ReactNode }): ReactNode {
  const defaultDirectory = useBackups().data?.defaultDirectory;
  return (
    <>
      <SelectionField plan={plan} onChange={onChange} />
      {children}
      <Field
        label="Directory"
        hint="On the machine that runs Stowage. Another disk than Docker's protects against more."
      >
        <Input
          className="mono"
          placeholder={defaultDirectory}
          value={plan.directory ?? ''}
          onChange={({ target }) => onChange({ directory: target.value || undefined })}
        />
      </Field>
      <div className="grid grid-cols-2 gap-3">
        <Field label="Keep the last" hint="Of each volume. Older ones go once the new one is verified.">
          <Input
            type="number"
            min={1}
            max={10_000}
            placeholder="all"
            value={plan.keep ?? ''}
            onChange={({ target }) => onChange({ keep: target.value ? Number(target.value) : undefined })}
          />
        </Field>
        <Field label="Format">
          <Select value={plan.format} onChange={({ target }) => onChange({ format: target.value as ArchiveFormat })}>
            {ARCHIVE_FORMATS.map((format) => (
              <option key={format}>{format}</option>
            ))}
          </Select>
        </Field>
      </div>
      <StopField plan={plan} onChange={onChange} />
    </>
  );
}
