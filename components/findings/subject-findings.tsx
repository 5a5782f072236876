import { ChevronRight, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { AppLink } from '@/components/ui/links';
import { Spinner } from '@/components/ui/states';
import { messageOf } from '@/lib/api/errors';
import { concerns, type Subject } from '@/lib/findings/model';
import { formatCount, pluralize } from '@/lib/format';
import { FindingList } from './finding-list';
import { useFindings } from './queries';
import { SeverityBadge } from './severity';
import { gapsOf, UnknownList } from './unknown-list';

// Every state has this height, so that the page below moves only for a critical finding.
const LINE = 'flex h-8 items-center gap-1.5 text-muted';

/** What was found about one volume, container or network. */
export function SubjectFindings(subject: Subject): ReactNode {
  const { data: report, error, isFetching } = useFindings();
  const isHere = (item: { about: Subject[] }): boolean => concerns(item, subject);
  const findings = report?.findings.filter(isHere) ?? [];
  const dismissed = report?.dismissed.filter(isHere) ?? [];
  const unknown = report ? gapsOf(report, isFetching).filter((gap) => isHere(gap) || gap.about.length === 0) : [];

  if (findings.length === 0 && unknown.length === 0) {
    const isChecking = !report || report.unknown.some(({ state }) => state === 'pending');
    return (
      <p className={`${LINE} -mt-3 mb-2`}>
        {error ? (
          <span className="truncate">Not checked for problems: {messageOf(error)}</span>
        ) : (
          <>
            {isChecking ? <Spinner className="size-3.5" /> : <CircleCheck className="size-3.5 text-ok" />}
            {isChecking ? 'Checking for problems…' : 'No findings'}
          </>
        )}
        {dismissed.length > 0 && (
          <AppLink href="/findings" params={{ dismissed: 1, q: subject.name }} className="link">
            {formatCount(dismissed.length)} dismissed
          </AppLink>
        )}
      </p>
    );
  }
  const [gravest, ...others] = findings;
  const parts = [
    gravest && gravest.title + (others.length > 0 ? `, and ${pluralize(others.length, 'more finding')}` : ''),
    unknown.length > 0 && 'Not everything was checked',
  ];
  return (
    <details open={gravest?.severity === 'critical'} className="group -mt-3 mb-2 open:mb-5">
      <summary className={`${LINE} w-fit max-w-full hover:text-ink`}>
        <ChevronRight className="size-3.5 group-open:rotate-90" />
        {gravest && <SeverityBadge severity={gravest.severity} />}
        <span className="truncate">{parts.filter(Boolean).join(' · ')}</span>
      </summary>
      <div className="divide-y rounded-lg border bg-surface">
        {findings.length > 0 && <FindingList findings={findings} on={subject} />}
        {unknown.length > 0 && <UnknownList unknown={unknown} />}
      </div>
    </details>
  );
}
