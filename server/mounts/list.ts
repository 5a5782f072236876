import { mountsCsv } from '@/lib/mounts/csv';
import { filterMounts } from '@/lib/mounts/filter';
import { toRecord } from '@/lib/mounts/records';
import { mountRows } from '@/lib/mounts/rows';
import type { MountsQuery } from '@/lib/mounts/schemas';
import type { Host } from '../host/host';

export async function mountsResponse(host: Host, { format, ...filter }: MountsQuery): Promise<Response> {
  const snapshot = await host.snapshot();
  const mounts = filterMounts(mountRows(snapshot), filter).map((row) => toRecord(snapshot, row));
  if (!format) return Response.json({ mounts });
  const [type, body] =
    format === 'csv'
      ? ['text/csv; charset=utf-8', mountsCsv(mounts)]
      : ['application/json', `${JSON.stringify({ mounts }, null, 2)}\n`];
  const headers = { 'Content-Type': type, 'Content-Disposition': `attachment; filename="mounts.${format}"` };
  return new Response(body, { headers });
}
