import * as z from 'zod';
import { TEXT_ENCODINGS } from './encoding';
import { SORT_KEYS } from './model';
import { SPACE_MEASURES } from './space';

const MAX_PATH_LENGTH = 8192;
const MAX_PAGE_SIZE = 5000;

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

export const SpaceQuery = PathQuery.extend({ by: z.enum(SPACE_MEASURES).default('diskBytes') });
export type SpaceQuery = z.output<typeof SpaceQuery>;

export const TextQuery = PathQuery.extend({ encoding: z.enum(TEXT_ENCODINGS).default('utf-8') });
export type TextQuery = z.output<typeof TextQuery>;

export const LineQuery = TextQuery.extend({ line: z.coerce.number().int().min(1) });
export type LineQuery = z.output<typeof LineQuery>;
