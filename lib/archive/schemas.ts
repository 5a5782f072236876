import { z } from 'zod';
import { PathQuery } from '../files/schemas';
import { ARCHIVE_FORMATS } from './formats';

export const ExportQuery = PathQuery.extend({
  format: z.enum(ARCHIVE_FORMATS).default('tar.gz'),
  sparse: z.stringbool().default(false),
});
export type ExportQuery = z.output<typeof ExportQuery>;
