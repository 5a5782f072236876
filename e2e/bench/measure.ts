import { setTimeout as delay } from 'node:timers/promises';
import type { Dashboard, Engine } from '../support';

export interface Bench {
  engine: Engine;
  dashboard: Dashboard;
}

export interface Row {
  work: string;
  ours: string;
  baseline: string;
  ratio: string;
  target: string;
  /** Undefined for a figure that is only reported. */
  met?: boolean;
}

export type Scenario = (bench: Bench) => Promise<Row[]>;

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

// The engine is still tidying up after an exec when its output ends, which would be charged to whatever runs next.
const SETTLE_MS = 50;

export async function timed(work: () => Promise<unknown>): Promise<number> {
  await delay(SETTLE_MS);
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Median times of two ways to do one thing. They take turns, so that both meet the same machine. */
export async function sideBySide(
  runs: number,
  ours: (run: number) => Promise<unknown>,
  baseline: (run: number) => Promise<unknown>,
): Promise<[number, number]> {
  const times: [number[], number[]] = [[], []];
  for (let run = 0; run < runs; run++) {
    times[0].push(await timed(() => ours(run)));
    times[1].push(await timed(() => baseline(run)));
  }
  return [median(times[0]), median(times[1])];
}

export const duration = (ms: number) =>
  ms < 1000 ? `${ms.toFixed(ms < 100 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(2)} s`;

export const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(0)} MB`;

export const faster = (work: string, [ours, baseline]: [number, number], target: number): Row => ({
  work,
  ours: duration(ours),
  baseline: duration(baseline),
  ratio: `${(baseline / ours).toFixed(1)}x faster`,
  target: `${target}x faster`,
  met: baseline / ours >= target,
});

export const within = (work: string, [ours, baseline]: [number, number], target: number, format = duration): Row => ({
  work,
  ours: format(ours),
  baseline: format(baseline),
  ratio: `${(ours / baseline).toFixed(2)}x`,
  target: `at most ${target}x`,
  met: ours / baseline <= target,
});

/** A fast wrong answer must not count. */
export function check(condition: boolean, what: string): void {
  if (!condition) throw new Error(`The benchmark expected ${what}.`);
}
