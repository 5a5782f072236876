import { Archive, CalendarClock } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { useSession } from '@/components/session/use-api';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { FilterBar, FilterToggle, NoMatches } from '@/components/ui/filters';
import { SearchInput } from '@/components/ui/form';
import { lazyDialog } from '@/components/ui/lazy-dialog';
import { Section, Stack } from '@/components/ui/page';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import { useUrlFlag, useUrlState } from '@/components/ui/use-url-state';
import { LIVE_COPY_WARNING } from '@/lib/backups/model';
import { selectedVolumes } from '@/lib/backups/selection';
import { matchesText } from '@/lib/filter';
import { BackupDialog } from './backup-dialog';
import { BackupTable } from './backup-table';
import { useBackups, useSchedules } from './queries';
import { ScheduleTable } from './schedule-table';

const ScheduleDialog = lazyDialog(async () => (await import('./schedule-dialog')).ScheduleDialog);

function Schedules({ volume }: { volume?: string }): ReactNode {
  const host = useHost();
  const { readOnly } = useSession();
  const { data, error, refetch } = useSchedules();
  const [adding, setAdding] = useState(false);
  const schedules = data?.schedules.filter((each) => !volume || selectedVolumes(host, each).includes(volume));
  return (
    <Section
      title="Schedules"
      description="They run while the dashboard does. A failed or missed run becomes a finding."
      actions={
        !readOnly && (
          <Button icon={CalendarClock} onClick={() => setAdding(true)}>
            New schedule
          </Button>
        )
      }
    >
      {data?.active === false && (
        <Callout tone="warn" className="mb-2" title="This dashboard is read-only, so it runs no schedule." />
      )}
      <ErrorState error={error} onRetry={() => void refetch()} />
      {schedules ? <ScheduleTable schedules={schedules} /> : !error && <Loading />}
      {adding && <ScheduleDialog volume={volume} onClose={() => setAdding(false)} />}
    </Section>
  );
}

function Archives({ volume }: { volume?: string }): ReactNode {
  const { readOnly } = useSession();
  const [text, setText] = useUrlState('q');
  const [allHosts, setAllHosts] = useUrlFlag('allHosts');
  const { data, error, refetch } = useBackups({ volume, allHosts: allHosts || undefined });
  const [starting, setStarting] = useState(false);
  const all = data?.backups ?? [];
  const rows = volume
    ? all
    : all.filter((each) => matchesText(text, [each.volume, each.project, each.host, each.file]));
  const none = (
    <EmptyState icon={Archive} title="No backups yet">
      Each is an ordinary tar archive with a checksum beside it, verified before an older one is dropped.
    </EmptyState>
  );
  return (
    <Section
      title="Archives"
      description={LIVE_COPY_WARNING}
      actions={
        !readOnly && (
          <Button variant="primary" icon={Archive} onClick={() => setStarting(true)}>
            Back up now
          </Button>
        )
      }
    >
      {!volume && (
        <FilterBar shown={rows.length} total={all.length} noun="backup">
          <SearchInput label="Filter backups" value={text} onChange={setText} className="w-full sm:w-64" />
          <FilterToggle label="Of other hosts too" on={allHosts} onChange={setAllHosts} />
        </FilterBar>
      )}
      <ErrorState error={error} onRetry={() => void refetch()} />
      {data ? (
        <BackupTable backups={rows} empty={all.length > 0 ? <NoMatches params={['q']} /> : none} />
      ) : (
        !error && <Loading />
      )}
      {starting && <BackupDialog volume={volume ? { name: volume } : undefined} onClose={() => setStarting(false)} />}
    </Section>
  );
}

/** Of the whole host, or of one volume. */
export function BackupSections({ volume }: { volume?: string }): ReactNode {
  return (
    <Stack>
      <Schedules volume={volume} />
      <Archives volume={volume} />
    </Stack>
  );
}
