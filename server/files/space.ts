import { readJsonLines } from '@/lib/api/json-lines';
import type { SpaceQuery } from '@/lib/files/schemas';
import type { FolderSize, SpaceReport } from '@/lib/files/space';
import type { Host } from '../host/host';
import { streamFiles, withFiles, type FileSource } from './access';

export const surveySpace = (
  host: Host,
  source: FileSource,
  { path, by }: SpaceQuery,
  signal: AbortSignal,
): Promise<SpaceReport> =>
  withFiles(host, source, ({ agent, root }) => agent.call('surveySpace', { root, path, by }, { signal }));

export const sizeFolders = (
  host: Host,
  source: FileSource,
  path: string,
  signal: AbortSignal,
): AsyncGenerator<FolderSize> =>
  readJsonLines(
    streamFiles(host, source, ({ agent, root }) => agent.stream('sizeFolders', { root, path }, { signal })),
  );
