import type { ReactNode } from 'react';
import { AppLink } from '@/components/ui/links';
import { Card, Section } from '@/components/ui/page';
import { ErrorState } from '@/components/ui/states';
import { FindingList } from './finding-list';
import { useFindings } from './queries';
import { Verdict } from './verdict';

const SHOWN = 4;

/** The gravest few, for the overview. */
export function TopFindings(): ReactNode {
  const { data: report, error, isFetching, refetch } = useFindings();
  const grave = report?.findings.filter(({ severity }) => severity !== 'info').slice(0, SHOWN) ?? [];
  return (
    <Section
      title="Findings"
      description={!error && <Verdict report={report} isChecking={isFetching} />}
      actions={
        <AppLink href="/findings" className="link">
          All findings
        </AppLink>
      }
    >
      <ErrorState error={error} onRetry={() => void refetch()} />
      {grave.length > 0 && (
        <Card>
          <FindingList findings={grave} brief />
        </Card>
      )}
    </Section>
  );
}
