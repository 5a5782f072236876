import type { Command } from 'commander';
import { JobId } from '@/lib/jobs/schemas';
import { validate } from '../../http/input';
import { cancelJob, listJobs } from '../../jobs/activity';
import { addCommand, commandHost, type CommonOptions } from '../command';
import { printOutcome } from '../jobs';
import { print, printJson, printTable } from '../output';

async function runActivity(options: CommonOptions & { cancel?: string }): Promise<void> {
  const host = commandHost();
  if (options.cancel !== undefined) {
    const job = await cancelJob(host, validate(JobId, options.cancel));
    return printOutcome({ summary: `Asked "${job.title}" to stop.`, job }, options);
  }
  const jobs = await listJobs(host);
  if (options.json) return printJson({ jobs });
  if (jobs.length === 0) return print('Nothing has been done on this host yet.');
  printTable(
    jobs.map(({ id, startedAt, state, title, result, error, progress }) => [
      id,
      `${startedAt.slice(0, 16)}Z`,
      state,
      result?.summary ?? `${title}: ${error?.message ?? progress.step}`,
    ]),
  );
}

export function addActivity(program: Command): void {
  addCommand(program, 'activity', 'list running and past jobs, those of the dashboard included', [
    'stowage activity',
    'stowage activity --cancel 3fa94c01d2e7',
  ])
    .option('--cancel <id>', 'cancel a running job')
    .action(runActivity);
}
