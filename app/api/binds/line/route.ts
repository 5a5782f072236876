import { LineQuery } from '@/lib/files/schemas';
import { BindQuery } from '@/lib/mounts/schemas';
import { findLine } from '@/server/files/text';
import { route } from '@/server/http/route';
import { requireBind } from '@/server/mounts/binds';

/** The byte offset of a line. */
export const GET = route({ query: LineQuery.extend(BindQuery.shape) }, async ({ host, query, signal }) =>
  findLine(host, await requireBind(host, query.source), query, signal),
);
