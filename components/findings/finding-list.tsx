import { Eye, EyeOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSession } from '@/components/session/use-api';
import { Button } from '@/components/ui/button';
import { WithCode } from '@/components/ui/code';
import { ErrorState } from '@/components/ui/states';
import { concerns, type Finding, type Subject } from '@/lib/findings/model';
import { formatCount, printable } from '@/lib/format';
import { useDismissal } from './queries';
import { SeverityBadge } from './severity';
import { SubjectLinks } from './subject-links';

const PAGE_SIZE = 50;

interface RowOptions {
  /** These are dismissed, so the button brings one back. */
  dismissed?: boolean;
  /** Leaves out the fix. */
  brief?: boolean;
  /** The page's own subject, which needs no link. */
  on?: Subject;
}

function FindingRow({ finding, dismissed, brief, on }: RowOptions & { finding: Finding }): ReactNode {
  const { readOnly } = useSession();
  const dismissal = useDismissal();

  const { id, severity, title, message, fix, about } = finding;
  return (
    <li className="grid grid-cols-1 gap-1 px-3 py-2.5 wrap-anywhere">
      <div className="flex items-start gap-2">
        <SeverityBadge severity={severity} />
        <p className="min-w-0 flex-1 font-medium">{title}</p>
        {!readOnly && (
          <Button
            variant="ghost"
            size="sm"
            className="-my-1"
            icon={dismissed ? Eye : EyeOff}
            busy={dismissal.isPending}
            onClick={() => dismissal.mutate({ ids: [id], dismissed: !dismissed })}
          >
            <span className="max-sm:sr-only">{dismissed ? 'Bring back' : 'Dismiss'}</span>
          </Button>
        )}
      </div>
      <p className="max-w-5xl">
        <WithCode text={printable(message)} />
      </p>
      {!brief && (
        <p className="max-w-5xl text-muted">
          <span className="font-medium">Fix: </span>
          <WithCode text={printable(fix)} />
        </p>
      )}
      <SubjectLinks about={about.filter((subject) => !on || !concerns({ about: [subject] }, on))} />
      <ErrorState error={dismissal.error} />
    </li>
  );
}

export function FindingList({ findings, ...options }: RowOptions & { findings: Finding[] }): ReactNode {
  const [shown, setShown] = useState(PAGE_SIZE);
  return (
    <>
      <ul aria-label={options.dismissed ? 'Dismissed findings' : 'Findings'} className="divide-y">
        {findings.slice(0, shown).map((finding) => (
          <FindingRow key={finding.id} finding={finding} {...options} />
        ))}
      </ul>
      {findings.length > shown && (
        <div className="border-t p-2 text-center">
          <Button variant="ghost" size="sm" onClick={() => setShown(shown + 4 * PAGE_SIZE)}>
            Show more ({formatCount(findings.length - shown)} left)
          </Button>
        </div>
      )}
    </>
  );
}
