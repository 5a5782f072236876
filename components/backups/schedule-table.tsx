import { CirclePause, CirclePlay, Pencil, Play, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSession } from '@/components/session/use-api';
import { Badge } from '@/components/ui/badge';
import { lazyDialog } from '@/components/ui/lazy-dialog';
import { ProjectLink, VolumeLink } from '@/components/ui/links';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import { RelativeTime } from '@/components/ui/relative-time';
import { ErrorState } from '@/components/ui/states';
import { Table, type Column } from '@/components/ui/table';
import type { ScheduleStatus } from '@/lib/backups/model';
import { describeSelection } from '@/lib/backups/selection';
import { printable } from '@/lib/format';
import { DeleteScheduleDialog, RunDialog } from './confirmations';
import { useBackupChange } from './queries';

const ScheduleDialog = lazyDialog(async () => (await import('./schedule-dialog')).ScheduleDialog);

const TONES = { running: 'accent', done: 'ok', failed: 'danger' } as const;

function LastRun({ schedule: { lastRun, missedAt } }: { schedule: ScheduleStatus }): ReactNode {
  return (
    <div className="space-y-1">
      {missedAt && (
        <p>
          <Badge tone="warn">missed</Badge> <RelativeTime time={missedAt} className="text-muted" />
        </p>
      )}
      {lastRun ? (
        <p>
          <Badge tone={TONES[lastRun.state]}>{lastRun.state}</Badge>{' '}
          <RelativeTime time={lastRun.startedAt} className="inline-block text-muted" />
        </p>
      ) : (
        !missedAt && <p className="text-muted">not yet</p>
      )}
      {lastRun?.failures.slice(0, 3).map(({ volume, message }, index) => (
        <p key={index} className="text-xs text-danger">
          {printable(volume ? `${volume}: ${message}` : message)}
        </p>
      ))}
    </div>
  );
}

const COLUMNS: Column<ScheduleStatus>[] = [
  {
    id: 'what',
    header: 'Backs up',
    cell: ({ project, volumes, directory, keep, stop, when, paused }) => (
      <>
        <p className="flex flex-wrap items-center gap-x-2">
          {project !== undefined && (
            <span>
              Project <ProjectLink name={project} list="/volumes" />
            </span>
          )}
          {volumes.map((name) => (
            <VolumeLink key={name} name={name} />
          ))}
          {paused && <Badge>paused</Badge>}
        </p>
        <p className="text-xs text-muted">
          <span className="@lg:hidden">{when} · </span>
          Keeps {keep === undefined ? 'all' : `the last ${keep}`}
          {stop && ' · stops the writers'} · <span className="mono">{printable(directory)}</span>
        </p>
      </>
    ),
  },
  {
    id: 'when',
    header: 'When',
    width: 'w-1/4',
    showFrom: 'sm',
    cell: ({ when, timezone, nextRunAt }) => (
      <>
        <p>{when}</p>
        <p className="text-xs text-muted">
          {timezone}
          {nextRunAt && (
            <>
              {' · next '}
              <RelativeTime time={nextRunAt} />
            </>
          )}
        </p>
      </>
    ),
  },
  { id: 'last', header: 'Last run', width: 'w-1/4', cell: (schedule) => <LastRun schedule={schedule} /> },
];

export function ScheduleTable({ schedules }: { schedules: ScheduleStatus[] }): ReactNode {
  const { readOnly } = useSession();
  const [open, setOpen] = useState<{ dialog: 'run' | 'change' | 'delete'; schedule: ScheduleStatus }>();
  const pause = useBackupChange();
  const close = (): void => setOpen(undefined);
  const actions: Column<ScheduleStatus> = {
    id: 'actions',
    header: <span className="sr-only">Actions</span>,
    width: 'w-13',
    cell(schedule) {
      const path = `/api/schedules/${schedule.id}`;
      return (
        <Menu inRow label={`Actions for the schedule of ${describeSelection(schedule)}`}>
          <MenuItem icon={Play} onSelect={() => setOpen({ dialog: 'run', schedule })}>
            Run now…
          </MenuItem>
          <MenuItem icon={Pencil} onSelect={() => setOpen({ dialog: 'change', schedule })}>
            Change…
          </MenuItem>
          <MenuItem
            icon={schedule.paused ? CirclePlay : CirclePause}
            onSelect={() => pause.mutate({ path, method: 'PUT', json: { ...schedule, paused: !schedule.paused } })}
          >
            {schedule.paused ? 'Resume' : 'Pause'}
          </MenuItem>
          <MenuSeparator />
          <MenuItem icon={Trash2} danger onSelect={() => setOpen({ dialog: 'delete', schedule })}>
            Delete…
          </MenuItem>
        </Menu>
      );
    },
  };
  return (
    <>
      <ErrorState error={pause.error} className="mb-2" />
      <Table
        label="Schedules"
        columns={readOnly ? COLUMNS : [...COLUMNS, actions]}
        rows={schedules}
        rowKey={({ id }) => id}
        empty="Nothing is backed up on a schedule."
      />
      {open?.dialog === 'change' && <ScheduleDialog schedule={open.schedule} onClose={close} />}
      {open?.dialog === 'run' && <RunDialog schedule={open.schedule} onClose={close} />}
      {open?.dialog === 'delete' && <DeleteScheduleDialog schedule={open.schedule} onClose={close} />}
    </>
  );
}
