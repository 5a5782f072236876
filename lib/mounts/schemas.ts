import * as z from 'zod';
import { ExportQuery } from '../archive/schemas';
import { FilePath, FolderQuery, PathQuery } from '../files/schemas';
import { MOUNT_KINDS } from './filter';

export const BindQuery = z.object({ source: FilePath });
export const BindPathQuery = PathQuery.extend(BindQuery.shape);
export const BindFolderQuery = FolderQuery.extend(BindQuery.shape);
export const BindExportQuery = ExportQuery.extend(BindQuery.shape);

export const MountsQuery = z.object({
  q: z.string().max(1000).optional(),
  project: z.string().max(255).optional(),
  kind: z.enum(MOUNT_KINDS).optional(),
  /** Makes the reply a file to save. */
  format: z.enum(['csv', 'json']).optional(),
});
export type MountsQuery = z.output<typeof MountsQuery>;
