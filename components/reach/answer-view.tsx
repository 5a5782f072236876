import clsx from 'clsx';
import { Check, CircleHelp, Minus, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import type { Answer } from '@/lib/reach/model';

const TONES = { yes: 'ok', no: 'danger', doubtful: 'warn', unknown: 'neutral' } as const;

const MARKS = {
  passed: { icon: Check, colour: 'text-ok' },
  failed: { icon: X, colour: 'text-danger' },
  doubtful: { icon: TriangleAlert, colour: 'text-warn' },
  unknown: { icon: CircleHelp, colour: 'text-muted' },
  skipped: { icon: Minus, colour: 'text-muted' },
};

export function AnswerView({ answer }: { answer: Answer }): ReactNode {
  return (
    <>
      <Callout tone={TONES[answer.verdict]} title={answer.reason.message} />
      <ol aria-label="Steps" className="mt-2 grid gap-1.5 px-[13px]">
        {answer.steps.map(({ step, outcome, text }) => {
          const { icon: Icon, colour } = MARKS[outcome];
          return (
            <li key={step} className="flex items-start gap-2.5">
              <Icon role="img" aria-hidden={false} aria-label={outcome} className={clsx('mt-0.5', colour)} />
              <span className="w-11 shrink-0 font-medium capitalize">{step}</span>
              <span className={clsx('min-w-0 wrap-anywhere', outcome === 'skipped' && 'text-muted')}>{text}</span>
            </li>
          );
        })}
      </ol>
    </>
  );
}
