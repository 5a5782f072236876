import { formatCount, formatList, pluralize } from '../format';
import { SEVERITIES, type Finding, type Severity } from './model';

const COUNTED: Record<Severity, (count: number) => string> = {
  critical: (count) => `${formatCount(count)} critical`,
  warning: (count) => pluralize(count, 'warning'),
  info: (count) => `${formatCount(count)} for information`,
};

/** "2 critical, 1 warning and 3 for information" */
export const countBySeverity = (findings: Finding[]): string =>
  formatList(
    SEVERITIES.flatMap((severity) => {
      const count = findings.filter((finding) => finding.severity === severity).length;
      return count > 0 ? COUNTED[severity](count) : [];
    }),
  );
