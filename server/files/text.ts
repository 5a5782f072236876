import { readJsonLines } from '@/lib/api/json-lines';
import type { FollowEvent, LinePosition } from '@/lib/files/model';
import type { LineQuery, TextQuery } from '@/lib/files/schemas';
import type { Host } from '../host/host';
import { streamFiles, withFiles, type FileSource } from './access';

export const findLine = (
  host: Host,
  source: FileSource,
  query: LineQuery,
  signal: AbortSignal,
): Promise<LinePosition> =>
  withFiles(host, source, ({ agent, root }) => agent.call('findLine', { ...query, root }, { signal }));

export async function* followFile(
  host: Host,
  source: FileSource,
  query: TextQuery,
  signal: AbortSignal,
): AsyncGenerator<FollowEvent> {
  try {
    yield* readJsonLines<FollowEvent>(
      streamFiles(host, source, ({ agent, root }) => agent.stream('followFile', { ...query, root }, { signal })),
    );
  } catch (error) {
    // Leaving is how following ends.
    if (!signal.aborted) throw error;
  }
}
