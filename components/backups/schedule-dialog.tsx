import { useState, type ReactNode } from 'react';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Field, Input, Select } from '@/components/ui/form';
import { FREQUENCIES, toCron, toFrequency, type Frequency } from '@/lib/backups/frequency';
import type { BackupPlan, Schedule } from '@/lib/backups/model';
import { nextRunAfter, timingProblem } from '@/lib/backups/timing';
import { formatDateTime } from '@/lib/time';
import { isChosen, newPlan, PlanFields } from './plan-fields';
import { useBackupChange } from './queries';

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

function FrequencyFields({ value, onChange }: { value: Frequency; onChange: (value: Frequency) => void }): ReactNode {
  const bind = (key: keyof Frequency) => ({
    value: value[key],
    onChange: ({ target }: { target: { value: string } }) => onChange({ ...value, [key]: target.value }),
  });
  return (
    <div className="grid auto-cols-fr grid-flow-col gap-3">
      <Field label="How often">
        <Select {...bind('kind')}>
          {Object.entries(FREQUENCIES).map(([kind, label]) => (
            <option key={kind} value={kind}>
              {label}
            </option>
          ))}
        </Select>
      </Field>
      {value.kind === 'weekly' && (
        <Field label="Day">
          <Select {...bind('weekday')}>
            {WEEKDAYS.map((day, number) => (
              <option key={day} value={number}>
                {day}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {['daily', 'weekly'].includes(value.kind) && (
        <Field label="Time">
          <Input type="time" required {...bind('time')} />
        </Field>
      )}
      {value.kind === 'custom' && (
        <Field label="Expression">
          <Input className="mono" {...bind('custom')} />
        </Field>
      )}
    </div>
  );
}

interface ScheduleDialogProps {
  /** The one to change. */
  schedule?: Schedule;
  /** What a new one starts with. */
  volume?: string;
  onClose: () => void;
}

export function ScheduleDialog({ schedule, volume, onClose }: ScheduleDialogProps): ReactNode {
  const [plan, setPlan] = useState<BackupPlan>(schedule ?? { ...newPlan(volume), keep: 7 });
  const [frequency, setFrequency] = useState(toFrequency(schedule?.cron ?? '0 3 * * *'));
  const save = useBackupChange();
  const timezone = schedule?.timezone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  const timing = { cron: toCron(frequency), timezone };
  const problem = timing.cron.includes('NaN') ? 'Choose a time.' : timingProblem(timing);
  const next = problem ? null : nextRunAfter(timing, Date.now());
  const request = schedule ? { path: `/api/schedules/${schedule.id}`, method: 'PUT' } : { path: '/api/schedules' };
  return (
    <ConfirmDialog
      title={schedule ? 'Change a schedule' : 'New schedule'}
      confirmLabel="Save"
      onClose={onClose}
      onConfirm={() => save.mutate({ ...request, json: { ...plan, ...timing } }, { onSuccess: onClose })}
      disabled={!isChosen(plan) || problem !== undefined}
      busy={save.isPending}
      error={save.error}
    >
      <PlanFields plan={plan} onChange={(change) => setPlan({ ...plan, ...change })}>
        <div className="grid grid-cols-1 gap-1">
          <FrequencyFields value={frequency} onChange={setFrequency} />
          <p aria-live="polite" className={`text-xs ${next ? 'text-muted' : 'text-danger'}`}>
            {next
              ? `In ${timezone} time. Next: ${formatDateTime(next.toISOString())}, if the dashboard is running then.`
              : problem}
          </p>
        </div>
      </PlanFields>
    </ConfirmDialog>
  );
}
