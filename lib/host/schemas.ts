import * as z from 'zod';

/** Plugins and Podman allow more than Docker's local driver does, so this only keeps out what no engine could name. */
export const ObjectName = z
  .string()
  .min(1, 'a name cannot be empty')
  .max(255, 'a name has at most 255 characters')
  .refine((name) => !/\p{Cc}/u.test(name) && !/^\.\.?$/.test(name), 'not a name that Docker can have');

export const NameParams = z.object({ name: ObjectName });
