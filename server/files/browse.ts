import type { EntryDetails, FolderPage, Usage } from '@/lib/files/model';
import type { FolderQuery } from '@/lib/files/schemas';
import type { Host } from '../host/host';
import { withFiles, type FileSource } from './access';

export const listFolder = (
  host: Host,
  source: FileSource,
  query: FolderQuery,
  signal?: AbortSignal,
): Promise<FolderPage> =>
  withFiles(host, source, ({ agent, root }) => agent.call('listFolder', { ...query, root }, { signal }));

export const describeEntry = (
  host: Host,
  source: FileSource,
  path: string,
  signal?: AbortSignal,
): Promise<EntryDetails> =>
  withFiles(host, source, ({ agent, root }) => agent.call('describeEntry', { root, path }, { signal }));

export const measureFolder = (host: Host, source: FileSource, path: string, signal?: AbortSignal): Promise<Usage> =>
  withFiles(host, source, ({ agent, root }) => agent.call('measure', { root, path }, { signal }));
