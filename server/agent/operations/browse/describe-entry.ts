import { codeOf, messageOf } from '@/lib/api/errors';
import type { EntryDetails, FileEntry } from '@/lib/files/model';
import { toEntry } from '../../fs/entries';
import { withLocated, type Located } from '../../fs/locate';
import type { Location } from '../../protocol/operation';

const entryOf = ({ path, stats, parent }: Located): FileEntry => toEntry(path, stats, parent);

export async function describeEntry(location: Location): Promise<EntryDetails> {
  const entry = await withLocated({ ...location, followLast: false }, entryOf);
  if (entry.type !== 'symlink') return { entry, resolved: entry };
  try {
    return { entry, resolved: await withLocated(location, entryOf) };
  } catch (error) {
    const dangling = codeOf(error) === 'no_such_path';
    const unresolvedBecause = dangling ? `It points to ${entry.target}, which does not exist.` : messageOf(error);
    return { entry, resolved: null, unresolvedBecause };
  }
}
