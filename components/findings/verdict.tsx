import type { ReactNode } from 'react';
import { Spinner } from '@/components/ui/states';
import type { FindingsReport } from '@/lib/findings/model';
import { countBySeverity } from '@/lib/findings/summary';
import { gapsOf } from './unknown-list';

/** The report in a sentence. It never calls a host sound while something is unknown. */
export function Verdict({ report, isChecking }: { report?: FindingsReport; isChecking: boolean }): ReactNode {
  const gaps = report ? gapsOf(report, isChecking) : [];
  const isWaiting = !report || report.unknown.length > gaps.length;
  const found = report?.findings.length ? `${countBySeverity(report.findings)}.` : !isWaiting && 'Nothing was found.';
  return (
    <span>
      {found} {gaps.length > 0 && 'Not everything was checked. '}
      {isWaiting && (
        <>
          <Spinner className="inline size-3.5" /> Checking…
        </>
      )}
    </span>
  );
}
