'use client';

import { CircleCheck, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '@/components/session/use-api';
import { Button } from '@/components/ui/button';
import { FilterBar, FilterToggle, NoMatches } from '@/components/ui/filters';
import { SearchInput, Select } from '@/components/ui/form';
import { Card, PageHeader, Section, Stack } from '@/components/ui/page';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import { useUrlFlag, useUrlState } from '@/components/ui/use-url-state';
import { matchesText } from '@/lib/filter';
import { SEVERITIES, type FindingsReport } from '@/lib/findings/model';
import { formatCount } from '@/lib/format';
import { FindingList } from './finding-list';
import { useDismissal, useFindings, useRecheck } from './queries';
import { SEVERITY_LOOKS } from './severity';
import { gapsOf, UnknownList } from './unknown-list';
import { Verdict } from './verdict';

function FilteredFindings({ report, isChecking }: { report: FindingsReport; isChecking: boolean }): ReactNode {
  const { readOnly } = useSession();
  const [text, setText] = useUrlState('q');
  const [severity, setSeverity] = useUrlState('severity');
  const [dismissed, setDismissed] = useUrlFlag('dismissed');
  const dismissal = useDismissal();
  const all = dismissed ? report.dismissed : report.findings;
  const shown = all.filter(
    (each) =>
      (!severity || each.severity === severity) &&
      matchesText(text, [each.rule, each.title, each.message, ...each.subjects]),
  );
  const nothing = dismissed
    ? 'Nothing is dismissed'
    : report.unknown.length > 0
      ? 'No findings in what was checked'
      : 'No findings';
  return (
    <div>
      <FilterBar shown={shown.length} total={all.length} noun="finding">
        <SearchInput label="Filter findings" value={text} onChange={setText} className="w-full sm:w-64" />
        <Select aria-label="Severity" value={severity} onChange={({ target }) => setSeverity(target.value)}>
          <option value="">All severities</option>
          {SEVERITIES.map((each) => (
            <option key={each} value={each}>
              {SEVERITY_LOOKS[each].label}
            </option>
          ))}
        </Select>
        <FilterToggle
          label={`Dismissed (${formatCount(report.dismissed.length)})`}
          on={dismissed}
          onChange={setDismissed}
        />
        {!readOnly && shown.length > 1 && (text || severity || dismissed) && (
          <Button
            variant="ghost"
            busy={dismissal.isPending}
            onClick={() => dismissal.mutate({ ids: shown.map(({ id }) => id), dismissed: !dismissed })}
          >
            {dismissed ? 'Bring back' : 'Dismiss'} these {formatCount(shown.length)}
          </Button>
        )}
      </FilterBar>
      <ErrorState error={dismissal.error} className="mb-3" />
      <Card>
        {shown.length > 0 ? (
          <FindingList findings={shown} dismissed={dismissed} />
        ) : all.length > 0 ? (
          <NoMatches params={['q', 'severity']} />
        ) : isChecking && !report.complete ? (
          <Loading label="Checking" />
        ) : (
          <EmptyState icon={CircleCheck} title={nothing}>
            {dismissed
              ? 'A dismissed finding waits here, and comes back if it gets graver.'
              : 'Stowage looks for data at risk, an exposed host, and names that lead nowhere.'}
          </EmptyState>
        )}
      </Card>
    </div>
  );
}

export function FindingsPage(): ReactNode {
  const { data: report, error, isFetching, refetch } = useFindings();
  const again = useRecheck();
  const thorough = useRecheck();
  const gaps = report ? gapsOf(report, isFetching) : [];
  return (
    <>
      <PageHeader
        title="Findings"
        description={!error && <Verdict report={report} isChecking={isFetching} />}
        actions={
          <Button icon={RefreshCw} busy={again.isPending} onClick={() => again.mutate({ fresh: true })}>
            Check again
          </Button>
        }
      />
      <Stack>
        <ErrorState error={error} onRetry={() => void refetch()} />
        <ErrorState error={again.error ?? thorough.error} />
        {report && <FilteredFindings report={report} isChecking={isFetching} />}
        {gaps.length > 0 && (
          <Section
            title="Not checked"
            description="These facts are missing, so a problem there would go unnoticed."
            actions={
              gaps.some(({ state }) => state === 'skipped') && (
                <Button
                  title="Mounts such volumes read-only for a moment"
                  busy={thorough.isPending}
                  onClick={() => thorough.mutate({ thorough: true })}
                >
                  Check these too
                </Button>
              )
            }
          >
            <Card>
              <UnknownList unknown={gaps} withSubjects />
            </Card>
          </Section>
        )}
      </Stack>
    </>
  );
}
