import { z } from 'zod';
import { SORT_KEYS } from './model';

export const MAX_PATH_LENGTH = 8192;
export const MAX_PAGE_SIZE = 5000;

export const FilePath = z
  .string()
  .max(MAX_PATH_LENGTH, `a path has at most ${MAX_PATH_LENGTH} characters`)
  .refine((path) => !path.includes('\0'), 'a path cannot hold a NUL character');

export const PathQuery = z.object({ path: FilePath.default('/') });

export const FolderQuery = PathQuery.extend({
  cursor: z.string().max(4096).optional(),
  sort: z.enum(SORT_KEYS).default('name'),
  order: z.enum(['asc', 'desc']).default('asc'),
  limit: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).default(500),
});
export type FolderQuery = z.output<typeof FolderQuery>;
