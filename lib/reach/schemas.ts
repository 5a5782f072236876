import * as z from 'zod';
import { ObjectName } from '../host/schemas';
import { parseTarget } from './target';

const PORT_RANGE = 'a port is a whole number from 1 to 65535';

const Port = z.preprocess(
  (value) => (typeof value === 'string' && /^\d*$/.test(value) ? (value === '' ? null : Number(value)) : value),
  z.int(PORT_RANGE).min(1, PORT_RANGE).max(65_535, PORT_RANGE).nullish(),
);

/** `to` may carry the port, as in `db:5432`; `port` wins. */
export const Question = z
  .object({ from: ObjectName, to: z.string(), port: Port })
  .transform(({ from, to, port }, context) => {
    const target = parseTarget(to);
    if ('problem' in target) {
      context.addIssue({ code: 'custom', path: ['to'], message: target.problem });
      return z.NEVER;
    }
    return { from, to: target.to, port: port ?? target.port };
  });
