import type { ErrorBody } from '../api/errors';

export type JobState = 'running' | 'done' | 'failed' | 'cancelled' | 'interrupted';

/** What every job's result has. */
export interface Outcome {
  /** One sentence. */
  summary: string;
  /** Set if the work ran to its end but part of it failed. */
  failed?: boolean;
  /** Set if a cancel left part of it undone. */
  cancelled?: boolean;
  /** The volume that it made or filled. */
  volume?: string;
  /** The safety copy that takes it back. */
  trashId?: string;
  /** Where those two are, if not on the job's own host. */
  context?: string;
}

export interface Job<Result extends Outcome = Outcome> {
  id: string;
  /** Such as `export`, `restore`, `verify`, `clone`, `rename`, `remove`, `undo` or `recovery`. */
  kind: string;
  title: string;
  volumes: string[];
  origin: 'dashboard' | 'cli';
  state: JobState;
  startedAt: string;
  endedAt: string | null;
  progress: JobProgress;
  /** Warnings, and what was done on the side. */
  notes: string[];
  result?: Result;
  error?: ErrorBody;
}

export interface JobProgress {
  step: string;
  bytes: number;
  total: number | null;
  bytesPerSecond: number;
}
