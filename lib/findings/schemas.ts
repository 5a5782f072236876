import * as z from 'zod';

export const DEFAULT_WAIT_S = 60;

const Flag = z.stringbool().default(false);

export const FindingsQuery = z.object({
  /** How many seconds to wait for facts. */
  wait: z.coerce.number().min(0).max(600).default(DEFAULT_WAIT_S),
  /** Gathers again what is remembered. */
  fresh: Flag,
  /** Also mounts volumes that have a driver or options, and looks into any number of containers. */
  thorough: Flag,
});
export type FindingsOptions = z.output<typeof FindingsQuery>;

export const DismissalRequest = z.object({
  ids: z
    .array(z.string().regex(/^[0-9a-f]{12}$/, "not a finding's id"))
    .min(1)
    .max(10_000),
  /** False brings the findings back. */
  dismissed: z.boolean().default(true),
});
export type DismissalRequest = z.output<typeof DismissalRequest>;
