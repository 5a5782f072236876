import type { ArchiveFormat } from '../archive/formats';
import type { Outcome } from '../jobs/model';

export const LIVE_COPY_WARNING =
  'A file copy of a running database may be inconsistent. Stop its writers for the backup, or back up a dump.';

export interface Backup {
  id: string;
  volume: string;
  project: string | null;
  /** What the host was called at the time. */
  host: string;
  /** As `describeDriver` gives it. */
  driver: string;
  createdAt: string;
  file: string;
  format: ArchiveFormat;
  bytes: number;
  sha256: string;
  /** Everything in it but folders. */
  files: number;
  /** Every backup was read back from the disk. `volume`: it was also found equal to the volume, entry by entry. */
  verified: 'archive' | 'volume';
  /** The containers that could write while it was made. */
  writers: string[];
  scheduleId: string | null;
}

export interface ListedBackup extends Backup {
  /** Why the file cannot be used now. */
  problem: string | null;
  otherHost: boolean;
}

export interface Failure {
  /** Null where the run failed as a whole. */
  volume: string | null;
  message: string;
}

export interface BackedUp extends Outcome {
  backups: Backup[];
  failures: Failure[];
  /** The files of the old backups that were dropped. */
  dropped: string[];
}

/** Named volumes, and whatever volumes a Compose project has when the backup runs. */
export interface Selection {
  volumes: string[];
  project?: string;
}

export interface BackupPlan extends Selection {
  directory?: string;
  format: ArchiveFormat;
  stop: boolean;
  /** Without it, nothing is dropped. */
  keep?: number;
}

export interface Timing {
  cron: string;
  timezone: string;
}

export interface Schedule extends BackupPlan, Timing {
  id: string;
  directory: string;
  paused: boolean;
  /** No run is owed from before this time: when it was made, resumed or given other times. */
  since: string;
}

export interface Run {
  scheduleId: string | null;
  volumes: string[];
  state: 'running' | 'done' | 'failed';
  startedAt: string;
  endedAt: string | null;
  failures: Failure[];
}

export interface ScheduleStatus extends Schedule {
  /** Its times in words. */
  when: string;
  lastRun: Run | null;
  nextRunAt: string | null;
  /** The first time since its last run at which it should have run and did not. */
  missedAt: string | null;
}

/** `GET /api/backups` */
export interface BackupList {
  backups: ListedBackup[];
  defaultDirectory: string;
}

/** `GET /api/schedules` */
export interface ScheduleList {
  schedules: ScheduleStatus[];
  /** False in a read-only dashboard, which runs none. */
  active: boolean;
}

/** What findings need. */
export interface BackupHealth {
  schedules: ScheduleStatus[];
  /** Of backups outside any schedule, for volumes that have had no good one since. */
  failures: (Failure & { volume: string; at: string })[];
}
