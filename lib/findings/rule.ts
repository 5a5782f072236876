import type { HostSnapshot, Mount } from '../host/model';
import type { Facts } from './facts';
import type { Severity, Subject } from './model';

export interface Problem {
  severity: Severity;
  about: Subject[];
  /** Tells this problem from the rule's others, and is what a dismissal remembers: leave out whatever drifts. */
  key: (string | number)[];
  message: string;
  fix: string;
}

export interface Rule<Needs extends keyof Facts = keyof Facts> {
  id: string;
  title: string;
  needs: Needs[];
  check(host: HostSnapshot, facts: Pick<Facts, Needs>): Iterable<Problem>;
}

/** Lets `check` see only the facts that the rule asks for. */
export const rule = <Needs extends keyof Facts = never>(definition: Rule<Needs>): Rule<Needs> => definition;

const subject =
  (kind: Subject['kind']) =>
  ({ name }: { name: string }): Subject => ({ kind, name });

export const aboutContainer = subject('container');
export const aboutVolume = subject('volume');
export const aboutNetwork = subject('network');
export const aboutService = subject('service');

export const aboutMount = (container: { name: string }, { type, source }: Mount): Subject[] => [
  aboutContainer(container),
  ...(type === 'volume' ? [aboutVolume({ name: source })] : []),
];
