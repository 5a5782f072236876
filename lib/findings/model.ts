/** The gravest first. */
export const SEVERITIES = ['critical', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const isAtLeast = (severity: Severity, floor: Severity): boolean =>
  SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(floor);

export interface Subject {
  kind: 'container' | 'volume' | 'network' | 'service';
  name: string;
}

export interface Finding {
  /** Stays the same for as long as the problem does, also across a recreate. */
  id: string;
  rule: string;
  title: string;
  severity: Severity;
  subjects: string[];
  /** The subjects, with what each is. */
  about: Subject[];
  /** In this and in `fix`, backticks mark code. */
  message: string;
  fix: string;
}

/** A fact that is missing, so that the rules which need it could say nothing about these subjects. */
export interface Unknown {
  what: string;
  about: Subject[];
  /** `skipped`: only a thorough check gathers it. `pending`: it was not there in time. */
  state: 'failed' | 'skipped' | 'pending';
  reason: string;
}

/** `GET /api/findings` */
export interface FindingsReport {
  findings: Finding[];
  dismissed: Finding[];
  unknown: Unknown[];
  /** False while facts are still being gathered or renewed. */
  complete: boolean;
  checkedAt: string;
}

export const concerns = ({ about }: { about: Subject[] }, { kind, name }: Subject): boolean =>
  about.some((subject) => subject.kind === kind && subject.name === name);
