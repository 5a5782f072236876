import * as z from 'zod';
import { MAX_ID, MAX_PATHS, OCTAL_MODE } from './edit-limits';
import { FilePath } from './schemas';

const Paths = z.array(FilePath.min(1)).min(1).max(MAX_PATHS);
const Id = z.number().int().min(0).max(MAX_ID);
// As text, because 644 in JSON is not the mode that its writer means.
const Mode = z.string().regex(OCTAL_MODE, 'a mode is three or four octal digits, such as "644"');

export const WriteQuery = z.object({
  path: FilePath,
  overwrite: z.stringbool().default(false),
  /** For a file with several names: change it under all of them, or give this name a file of its own. */
  hardLinks: z.enum(['all', 'this']).optional(),
});
export type WriteQuery = z.output<typeof WriteQuery>;

export const PathList = z.strictObject({ paths: Paths });

/** `parents` is `mkdir -p`: missing folders on the way are made, and one that exists is no error. */
export const NewFolder = z.strictObject({ path: FilePath, parents: z.boolean().default(false) });
export type NewFolder = z.output<typeof NewFolder>;

export const Move = z.strictObject({ from: FilePath, to: FilePath, overwrite: z.boolean().default(false) });
export type Move = z.output<typeof Move>;

export const Deletion = PathList.extend({ recursive: z.boolean().default(false) });
export type Deletion = z.output<typeof Deletion>;

export const PermissionChange = PathList.extend({
  uid: Id.optional(),
  gid: Id.optional(),
  fileMode: Mode.optional(),
  folderMode: Mode.optional(),
  recursive: z.boolean().default(false),
}).refine(
  ({ uid, gid, fileMode, folderMode }) => (uid ?? gid ?? fileMode ?? folderMode) !== undefined,
  'give at least one of uid, gid, fileMode and folderMode',
);
export type PermissionChange = z.output<typeof PermissionChange>;
