import { createInterface } from 'node:readline/promises';
import type { Command } from 'commander';
import type { Outcome } from '@/lib/jobs/model';
import { archiveFile } from '../archive/files';
import type { ArchiveSource } from '../archive/open';
import type { Host } from '../host/host';
import type { Task } from '../jobs/context';
import { runJob } from '../jobs/run';
import type { CommonOptions } from './command';
import { note, print, printJson, showProgress } from './output';

/** Runs a task as a job, with its progress and notes on stderr. `notes` are for a JSON result. */
export async function runInTerminal<Result extends Outcome>(
  host: Host,
  task: Task<Result>,
): Promise<Result & { notes: string[] }> {
  const progress = showProgress();
  const notes: string[] = [];
  const result = await runJob(host, task, {
    onChange: (job) => progress.update(job.progress),
    onNote: (line) => (notes.push(line), note(line)),
  }).finally(progress.clear);
  return { ...result, notes };
}

export function printOutcome<Result extends Outcome & { trashId?: string }>(
  result: Result,
  { json }: CommonOptions,
): void {
  if (json) return printJson(result);
  print(result.summary);
  const where = result.context ? ` --context ${result.context}` : '';
  if (result.trashId) print(`To take it back within seven days: stowage undo ${result.trashId}${where}`);
}

export async function archiveArgument(file: string, command: Command): Promise<ArchiveSource> {
  if (file !== '-') return archiveFile(file);
  if (process.stdin.isTTY) command.error('error: "-" reads the archive from a pipe, not from a terminal');
  return { name: 'standard input', bytes: process.stdin, size: null };
}

/** Without `--yes` or a terminal to ask, the answer is no. */
export async function confirm(question: string, { yes, json }: CommonOptions & { yes?: boolean }): Promise<boolean> {
  if (yes) return true;
  if (json || !process.stdin.isTTY || !process.stderr.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
  const closed = new Promise<string>((resolve) => terminal.on('close', () => resolve('')));
  const answer = await Promise.race([terminal.question(`${question} [y/N] `), closed]);
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}
