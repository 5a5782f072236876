import { LineQuery } from '@/lib/files/schemas';
import { NameParams } from '@/lib/host/schemas';
import { findLine } from '@/server/files/text';
import { route } from '@/server/http/route';

/** The byte offset of a line. */
export const GET = route({ params: NameParams, query: LineQuery }, ({ host, params, query, signal }) =>
  findLine(host, { volume: params.name }, query, signal),
);
