import { Option, type Command } from 'commander';
import { hostTitle } from '@/lib/contexts/model';
import {
  isAtLeast,
  SEVERITIES,
  type Finding,
  type FindingsReport,
  type Severity,
  type Unknown,
} from '@/lib/findings/model';
import { DismissalRequest, FindingsQuery } from '@/lib/findings/schemas';
import { countBySeverity } from '@/lib/findings/summary';
import { formatCount, formatList, pluralize } from '@/lib/format';
import { reportFindings, setDismissed } from '../../findings/report';
import { validate } from '../../http/input';
import { addCommand, commandHost, type CommonOptions } from '../command';
import { ExitStatus, print, printJson } from '../output';

const NAMED_SUBJECTS = 5;

interface DoctorOptions extends CommonOptions {
  severity: Severity;
  wait?: string;
  thorough?: boolean;
  dismissed?: boolean;
  dismiss?: string[];
  undismiss?: string[];
}

function printFinding({ id, severity, title, message, fix }: Finding, mark = ''): void {
  print(`${severity.toUpperCase()}  ${title}  [${id}]${mark}`);
  print(`  ${message}`);
  print(`  Fix: ${fix}`);
  print();
}

function printUnknown({ what, about, reason, state }: Unknown): void {
  const names = about.slice(0, NAMED_SUBJECTS).map(({ name }) => name);
  if (about.length > names.length) names.push(`${formatCount(about.length - names.length)} more`);
  const advice = { failed: '', skipped: ' Add --thorough.', pending: ' Raise --wait.' }[state];
  print(`NOT CHECKED  ${what}${names.length > 0 ? `, for ${formatList(names)}` : ''}`);
  print(`  ${reason}${advice}`);
  print();
}

function printReport({ findings, dismissed, unknown }: FindingsReport, host: string, options: DoctorOptions): void {
  for (const finding of findings) printFinding(finding);
  for (const finding of options.dismissed ? dismissed : []) printFinding(finding, '  (dismissed)');
  unknown.forEach(printUnknown);
  const found =
    findings.length > 0
      ? `${pluralize(findings.length, 'finding')} on ${host}: ${countBySeverity(findings)}`
      : `No findings on ${host}`;
  const notes = [
    dismissed.length > 0 && `${formatCount(dismissed.length)} dismissed.`,
    unknown.length > 0 && 'Not everything was checked.',
  ];
  print([`${found}.`, ...notes].filter(Boolean).join(' '));
}

async function changeDismissed(ids: string[], dismissed: boolean, { json, thorough }: DoctorOptions): Promise<void> {
  const result = await setDismissed(commandHost(), validate(DismissalRequest, { ids, dismissed }), thorough);
  if (json) printJson(result);
  else print(`${dismissed ? 'Dismissed' : 'No longer dismissed:'} ${formatList(ids)}.`);
}

async function runDoctor(options: DoctorOptions): Promise<void> {
  const ids = options.dismiss ?? options.undismiss;
  if (ids) return changeDismissed(ids, options.dismiss !== undefined, options);
  const query = { ...validate(FindingsQuery, { wait: options.wait }), thorough: options.thorough ?? false };
  const host = commandHost();
  const whole = await reportFindings(host, query);
  const isShown = ({ severity }: Finding): boolean => isAtLeast(severity, options.severity);
  const report = { ...whole, findings: whole.findings.filter(isShown), dismissed: whole.dismissed.filter(isShown) };
  if (options.json) printJson(report);
  else printReport(report, hostTitle((await host.engine()).info), options);
  // A check that broke off is no clean bill of health.
  const isWhole = report.unknown.every(({ state }) => state === 'skipped');
  process.exitCode = report.findings.length > 0 ? ExitStatus.no : isWhole ? ExitStatus.done : ExitStatus.failed;
}

export function addDoctor(program: Command): void {
  addCommand(
    program,
    'doctor',
    'Find what could lose data, expose the host or break a connection. Exits with 3 if anything is found.',
    ['stowage doctor', 'stowage doctor --severity warning --json', 'stowage doctor --dismiss 3f9c2a71b0de'],
  )
    .addOption(new Option('--severity <least>', 'leave out milder findings').choices(SEVERITIES).default('info'))
    .option('--thorough', 'also mount NFS and plugin volumes, and look into any number of containers')
    .option('--wait <seconds>', 'how long to gather facts (default: 60)')
    .option('--dismissed', 'also list dismissed findings')
    .addOption(new Option('--dismiss <ids...>', 'stop reporting these findings').conflicts('undismiss'))
    .option('--undismiss <ids...>', 'report these findings again')
    .action(runDoctor);
}
