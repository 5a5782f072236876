import * as z from 'zod';
import { FilePath, PathQuery } from '../files/schemas';
import { JobId } from '../jobs/schemas';
import { ARCHIVE_FORMATS } from './formats';

export const ExportQuery = PathQuery.extend({
  format: z.enum(ARCHIVE_FORMATS).default('tar.gz'),
  sparse: z.stringbool().default(false),
});
export type ExportQuery = z.output<typeof ExportQuery>;

export const VolumeExportQuery = ExportQuery.extend({ stop: z.stringbool().default(false) });

export const PreviewQuery = z.object({ partial: z.stringbool().default(false) });

/** The reply comes only at the end, so a client that wants to follow the job chooses its id. */
export const VerifyQuery = z.object({ from: FilePath.optional(), job: JobId.optional() });

export const RestoreQuery = VerifyQuery.extend({
  mode: z.enum(['new', 'replace', 'merge']).default('new'),
  stop: z.stringbool().default(false),
  keep: z.stringbool().default(true),
  acceptDriver: z.stringbool().default(false),
});
export type RestoreMode = z.output<typeof RestoreQuery>['mode'];
