import * as z from 'zod';

/** Ids name files in STOWAGE_HOME. */
export const JobId = z.string().regex(/^[0-9a-f]{8,32}$/, 'an id is 8 to 32 hexadecimal digits');

export const IdParams = z.object({ id: JobId });

export const WaitQuery = z.object({ wait: z.stringbool().default(false) });
