import * as z from 'zod';
import { ObjectName } from '../host/schemas';
import { JobId, WaitQuery } from '../jobs/schemas';
import { NewVolumeName } from '../volumes/schemas';

const MAX_ITEMS = 5000;

/** As previewed. `createdAt` and `id` tell an item from a later one of the same name. */
export const RemovalRequest = z.object({
  volumes: z
    .array(z.object({ name: ObjectName, createdAt: z.string().nullish() }))
    .max(MAX_ITEMS)
    .default([]),
  networks: z
    .array(z.object({ name: ObjectName, id: ObjectName }))
    .max(MAX_ITEMS)
    .default([]),
  keep: z.boolean().default(true),
});
export type RemovalRequest = z.output<typeof RemovalRequest>;

export const DeleteQuery = WaitQuery.extend({ keep: z.stringbool().default(true) });

export const UndoRequest = z.object({
  /** Another name for the volume to come back under. */
  as: NewVolumeName.optional(),
  stop: z.boolean().default(false),
});
export type UndoRequest = z.output<typeof UndoRequest>;

export const EmptyTrashRequest = z.object({ ids: z.array(JobId).max(MAX_ITEMS) });

export const PlanQuery = z.object({ all: z.stringbool().default(false) });
