import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { WithCode } from '@/components/ui/code';
import type { FindingsReport, Unknown } from '@/lib/findings/model';
import { SubjectLinks } from './subject-links';

/** While the page is still waiting for a fact, it is not yet missing. */
export const gapsOf = ({ unknown }: FindingsReport, isChecking: boolean): Unknown[] =>
  unknown.filter(({ state }) => !(isChecking && state === 'pending'));

export function UnknownList({ unknown, withSubjects }: { unknown: Unknown[]; withSubjects?: boolean }): ReactNode {
  return (
    <ul aria-label="Not checked" className="divide-y">
      {unknown.map(({ what, reason, about, state }) => (
        <li key={what + reason} className="grid grid-cols-1 gap-1 px-3 py-2.5 wrap-anywhere">
          <p className="flex items-start gap-2 font-medium">
            <Badge tone={state === 'failed' ? 'warn' : 'neutral'}>Unknown</Badge>
            <span className="first-letter:uppercase">{what}</span>
          </p>
          <p className="text-muted">
            <WithCode text={reason} />
          </p>
          {withSubjects && <SubjectLinks about={about} />}
        </li>
      ))}
    </ul>
  );
}
