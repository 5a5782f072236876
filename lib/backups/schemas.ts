import * as z from 'zod';
import { ARCHIVE_FORMATS } from '../archive/formats';
import { NewVolumeName } from '../volumes/schemas';
import type { Selection } from './model';
import { timingProblem } from './timing';

const Name = z.string().min(1).max(255);

const Plan = z.object({
  volumes: z.array(Name).max(1000).default([]),
  project: Name.optional(),
  directory: z
    .string()
    .min(1)
    .max(2048)
    .refine((path) => !path.includes('\0'), 'a path holds no NUL')
    .optional(),
  format: z.enum(ARCHIVE_FORMATS).default('tar.gz'),
  stop: z.boolean().default(false),
  keep: z.int().min(1, 'keep at least 1').max(10_000).optional(),
});

const selectsSomething = ({ volumes, project }: Selection): boolean => volumes.length > 0 || project !== undefined;
const NOTHING_SELECTED = 'name a volume or a project';

export const BackupRequest = Plan.refine(selectsSomething, NOTHING_SELECTED);

export const ScheduleRequest = Plan.extend({
  cron: z.string().trim().min(1).max(200),
  timezone: z
    .string()
    .max(100)
    .default(() => Intl.DateTimeFormat().resolvedOptions().timeZone),
  paused: z.boolean().default(false),
})
  .refine(selectsSomething, NOTHING_SELECTED)
  .superRefine((timing, context) => {
    const message = timingProblem(timing);
    if (message) context.addIssue({ code: 'custom', path: ['cron'], message });
  });
export type ScheduleRequest = z.output<typeof ScheduleRequest>;

export const BackupsQuery = z.object({ volume: Name.optional(), allHosts: z.stringbool().default(false) });

export const CompareRequest = z.object({ volume: Name.optional() });

export const RestoreBackupRequest = z.object({
  volume: NewVolumeName.optional(),
  mode: z.enum(['new', 'replace', 'merge']).default('new'),
  stop: z.boolean().default(false),
  keep: z.boolean().default(true),
  acceptDriver: z.boolean().default(false),
});
export type RestoreBackupRequest = z.output<typeof RestoreBackupRequest>;
