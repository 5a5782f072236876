import * as z from 'zod';
import { isReservedLabel } from './labels';

/** Docker's own rule. */
export const NewVolumeName = z
  .string()
  .max(255, 'a name has at most 255 characters')
  .regex(
    /^[a-zA-Z0-9][a-zA-Z0-9_.-]+$/,
    'a name has two or more letters, digits, "_", "." or "-", and starts with a letter or digit',
  );

const Pairs = z.record(z.string().min(1, 'a key cannot be empty'), z.string()).default({});

export const CreateVolumeRequest = z.object({
  name: NewVolumeName,
  driver: z.string().min(1).max(255).default('local'),
  labels: Pairs.refine((labels) => !Object.keys(labels).some(isReservedLabel), 'that label is reserved'),
  options: Pairs,
});

export const RenameRequest = z.object({ to: NewVolumeName });

export const CloneRequest = RenameRequest.extend({
  stop: z.boolean().default(false),
  stopTarget: z.boolean().optional(),
  toContext: z.string().max(255).optional(),
  replace: z.boolean().default(false),
  keep: z.boolean().default(true),
});
