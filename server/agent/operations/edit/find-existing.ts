import { hasCode } from '@/lib/api/errors';
import type { FileEntry } from '@/lib/files/model';
import { toEntry } from '../../fs/entries';
import { withLocated } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import type { CallContext } from '../../protocol/operation';

/** Those of the paths that are taken, each under the path that was asked for. */
export async function findExisting(
  { root, paths }: { root: string; paths: string[] },
  { signal }: CallContext,
): Promise<{ entries: FileEntry[] }> {
  const pacer = new Pacer(signal);
  const entries: FileEntry[] = [];
  for (const path of paths) {
    if (pacer.due) await pacer.pause();
    try {
      entries.push(
        await withLocated({ root, path, followLast: false }, ({ stats, parent }) => toEntry(path, stats, parent)),
      );
    } catch (error) {
      if (!hasCode(error, 'no_such_path', 'not_a_folder')) throw error;
    }
  }
  return { entries };
}
