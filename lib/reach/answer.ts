import { withPort } from './addresses';
import type { Answer, Cause, Known, Step } from './model';

const OUTCOMES = new Map<Known, Step['outcome']>([
  [true, 'passed'],
  [false, 'failed'],
  [null, 'unknown'],
]);
export const stepOf = (step: Step['step'], result: Known, text: string): Step => ({
  step,
  outcome: OUTCOMES.get(result) ?? 'unknown',
  text,
});

export const skipped = (...steps: Step['step'][]): Step[] =>
  steps.map((step) => ({ step, outcome: 'skipped', text: 'Not reached.' }));

/** Names keep their case, so only a clause that starts with an ordinary word gets a capital. */
export const sentence = (clause: string): string =>
  `${clause.replace(/^(there|they|both|that|this|the|no|nothing|a|its|only) /, (word) => word.charAt(0).toUpperCase() + word.slice(1))}.`;

type Findings = Omit<Answer, 'reason' | 'fix'>;

export function conclude(findings: Findings, { code, why, fix }: Cause): Answer {
  const { from, verdict } = findings;
  const to = withPort(findings.to, findings.port);
  // A prediction vouches for the route, and never for the port.
  const reached = findings.steps.at(-1)?.outcome === 'passed' ? to : findings.to;
  const message = {
    yes: `${from} can reach ${reached}: ${why}.`,
    no: `${from} cannot reach ${to}: ${why}.`,
    doubtful: `${from} has a route to ${findings.to}, but ${why}.`,
    unknown: `Stowage cannot tell whether ${from} can reach ${to}: ${why}.`,
  }[verdict];
  return { ...findings, reason: { code, message, why, fix: fix?.summary }, fix };
}
