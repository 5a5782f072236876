import * as z from 'zod';
import { ObjectName } from '../host/schemas';

export const NewNetwork = z.object({
  name: ObjectName,
  /** Empty lets the engine pick. An IPv6 subnet comes on top of an IPv4 one that the engine picks. */
  subnet: z.string().trim().max(64).default(''),
  internal: z.boolean().default(false),
});
export type NewNetwork = z.infer<typeof NewNetwork>;

export const Disconnection = z.object({ container: ObjectName, preview: z.boolean().default(false) });

export const Connection = Disconnection.extend({ aliases: z.array(z.string()).default([]) });
