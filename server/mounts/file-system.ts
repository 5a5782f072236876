import type { FileSystemFacts } from '@/lib/mounts/model';
import { withFiles, type FileSource } from '../files/access';
import { mountedPath } from '../files/bind-access';
import type { Host } from '../host/host';

/** The file system behind a volume or bind. A volume with driver options is mounted for the moment. */
export const describeFileSystem = (host: Host, source: FileSource, signal?: AbortSignal): Promise<FileSystemFacts> =>
  withFiles(host, source, ({ agent, root }) => {
    const path = 'bind' in source ? mountedPath(source.bind, root) : '/';
    return agent.call('describeFileSystem', { root, path }, { signal });
  });
