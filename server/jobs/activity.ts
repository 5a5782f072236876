import { existsSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { codeOf, StowageError } from '@/lib/api/errors';
import type { Job } from '@/lib/jobs/model';
import type { Host } from '../host/host';
import { isAlive, type Owner } from './owner';
import { homePath, listHome, readRecord } from './records';

const KEPT_JOBS = 200;

/** A file for each job, so that the dashboard sees the CLI's work, and the other way round. */
export interface StoredJob {
  version: 1;
  engine: string;
  owner: Owner;
  job: Job;
}

const jobPath = (id: string): string => homePath('activity', `${id}.json`);
const cancelPath = (id: string): string => homePath('activity', `.${id}.cancel`);

/** The work matters more than its entry, so no failure of STOWAGE_HOME ends it. */
function unlessUnwritable<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch (error) {
    if (codeOf(error)) return undefined;
    throw error;
  }
}

export function saveJob(stored: StoredJob): void {
  const { id, state } = stored.job;
  unlessUnwritable(() => {
    const draft = homePath('activity', `.${id}.draft`);
    writeFileSync(draft, JSON.stringify(stored), { mode: 0o600 });
    renameSync(draft, jobPath(id));
    if (state !== 'running') rmSync(cancelPath(id), { force: true });
  });
}

export const hasJob = (id: string): boolean => unlessUnwritable(() => existsSync(jobPath(id))) ?? false;

export const isCancelRequested = (id: string): boolean => unlessUnwritable(() => existsSync(cancelPath(id))) ?? false;

export function forgetOldJobs(): void {
  unlessUnwritable(() => {
    const paths = listHome('activity').map((name) => homePath('activity', name));
    if (paths.length <= KEPT_JOBS) return;
    const dated = paths.map((path) => ({ path, time: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }));
    for (const { path } of dated.sort((a, b) => b.time - a.time).slice(KEPT_JOBS)) rmSync(path, { force: true });
  });
}

async function readJob(path: string, engine: string): Promise<Job | undefined> {
  const seen = readRecord<StoredJob>(path);
  if (seen?.engine !== engine) return undefined;
  if (seen.job.state !== 'running' || (await isAlive(seen.owner))) return seen.job;
  // It may have ended well between the two looks.
  const { job } = readRecord<StoredJob>(path) ?? seen;
  if (job.state !== 'running') return job;
  const error = { code: 'interrupted', message: 'Stowage was ended before this was done.' };
  const interrupted: Job = { ...job, state: 'interrupted', endedAt: new Date().toISOString(), error };
  saveJob({ ...seen, job: interrupted });
  return interrupted;
}

/** A result's long lists are left for `findJob`. */
function inBrief(job: Job): Job {
  if (!job.result) return job;
  const { summary, failed, volume, trashId, context } = job.result;
  return { ...job, result: { summary, failed, volume, trashId, context } };
}

/** Newest first. */
export async function listJobs(host: Host): Promise<Job[]> {
  const engine = await host.engineKey();
  const jobs = await Promise.all(listHome('activity').map((name) => readJob(homePath('activity', name), engine)));
  return jobs.flatMap((job) => (job ? inBrief(job) : [])).sort((a, b) => b.startedAt.localeCompare(a.startedAt));
}

export async function findJob(host: Host, id: string): Promise<Job> {
  const job = await readJob(jobPath(id), await host.engineKey());
  if (!job) throw new StowageError(404, 'no_such_job', `There is no job ${id}.`, '`stowage activity` lists them.');
  return job;
}

/** Whichever process runs the job notices within a moment. */
export async function cancelJob(host: Host, id: string): Promise<Job> {
  const job = await findJob(host, id);
  if (job.state !== 'running') throw new StowageError(409, 'job_ended', `"${job.title}" has ended already.`);
  writeFileSync(cancelPath(id), '');
  return job;
}
