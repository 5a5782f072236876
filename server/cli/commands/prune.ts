import type { Command } from 'commander';
import { formatBytes, pluralize } from '@/lib/format';
import { previewCleanup, type MeasuredPlan } from '../../cleanup/preview';
import { cleanupTask } from '../../cleanup/remove';
import { addCommand, commandHost, type CommonOptions } from '../command';
import { confirm, runInTerminal } from '../jobs';
import { ExitStatus, print, printJson, printTable } from '../output';

interface PruneOptions extends CommonOptions {
  all?: boolean;
  yes?: boolean;
  keep: boolean;
}

function printSection(heading: string, rows: string[][]): void {
  if (rows.length === 0) return;
  print(heading);
  printTable(rows, '  ');
  print();
}

const volumeRow = ({
  name,
  size,
  lastWrite,
  project,
  reason,
  dataStays,
}: MeasuredPlan['volumes'][number]): string[] => [
  name,
  size === null ? 'size unknown' : formatBytes(size),
  lastWrite ? `written ${lastWrite.slice(0, 10)}` : '-',
  project ?? '-',
  reason + (dataStays ? ' Its data stays where it is.' : ''),
];

function printPlan({ volumes, networks, spared }: MeasuredPlan, keep: boolean): void {
  const going = volumes.filter(({ selected }) => selected);
  printSection('Volumes to remove:', going.map(volumeRow));
  printSection(
    'Networks to remove:',
    networks.map(({ name, project, reason }) => [name, project ?? '-', reason]),
  );
  printSection(
    'Unused, but named; --all removes these too:',
    volumes.filter(({ selected }) => !selected).map(volumeRow),
  );
  printSection(
    "Spared, although Docker's own prune would take them:",
    spared.map(({ kind, name, command, reason }) => [kind, name, command, reason]),
  );
  if (going.length === 0) return;
  const bytes = formatBytes(going.reduce((sum, { size }) => sum + (size ?? 0), 0));
  print(
    keep
      ? `Safety copies of these ${bytes}, compressed, stay in STOWAGE_HOME for seven days; --no-keep declines them.`
      : `These ${bytes} go for good: no safety copies are kept.`,
  );
}

async function runPrune(options: PruneOptions): Promise<void> {
  const { all = false, keep, json } = options;
  const host = commandHost();
  const plan = await previewCleanup(host, all);
  const request = { volumes: plan.volumes.filter(({ selected }) => selected), networks: plan.networks, keep };
  const count = request.volumes.length + request.networks.length;
  if (!json) printPlan(plan, keep);
  if (count === 0 || !(await confirm(`Remove ${pluralize(count, 'item')} from ${host.context}?`, options))) {
    const summary = count === 0 ? 'There is nothing to remove.' : 'Nothing was removed. Add --yes to go ahead.';
    return json ? printJson({ summary, plan, items: [] }) : print(summary);
  }
  const result = await runInTerminal(host, cleanupTask(host, request));
  if (result.failed || result.cancelled) process.exitCode = ExitStatus.failed;
  if (json) return printJson({ ...result, plan });
  printTable(
    result.items.map(({ outcome, kind, name, reason, trashId }) => [
      outcome,
      kind,
      name,
      reason ?? (trashId ? `stowage undo ${trashId}` : ''),
    ]),
  );
  print(result.summary);
}

export function addPrune(program: Command): void {
  addCommand(
    program,
    'prune',
    'remove unused anonymous volumes and networks; without --yes or a terminal, only show the plan',
    ['stowage prune', 'stowage prune --all --yes'],
  )
    .option('--all', 'named volumes too')
    .option('-y, --yes', 'do not ask')
    .option('--no-keep', 'keep no safety copies')
    .action(runPrune);
}
