import type { ExportReport } from '@/lib/archive/report';
import { readChildren } from '../../fs/descriptors';
import { withLocated } from '../../fs/locate';
import type { CallContext, Location } from '../../protocol/operation';
import { ArchiveTree } from '../../../tar/archive-tree';
import { inBlocks } from '../../../tar/blocks';
import { fingerprintOf } from '../../../tar/digest';
import { emptyArchive, type Member } from '../../../tar/member';
import { readTar } from '../../../tar/read-tar';
import { readAsTar } from './pack-tar';

const BATCH_BYTES = 16 * 1024;

/** Streams a fingerprint of each entry as JSON Lines. It reads through tar, because Node cannot read xattrs. */
export function listFingerprints(location: Location, { signal, write }: CallContext): Promise<ExportReport> {
  async function* lines(tar: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    const tree = new ArchiveTree();
    for await (const { member, body } of readTar(tar)) {
      yield Buffer.from(`${JSON.stringify(await fingerprintOf(tree.add(member), body))}\n`);
    }
  }
  return readAsTar({ ...location, sparse: true }, signal, async (tar) => {
    for await (const batch of inBlocks(lines(tar), BATCH_BYTES)) await write(batch);
  });
}

export async function describeRoot(
  { root }: { root: string },
  { signal }: CallContext,
): Promise<{ member: Member; empty: boolean }> {
  const members: Member[] = [];
  await readAsTar({ root, path: '/', shallow: true }, signal, async (tar) => {
    for await (const { member } of readTar(tar)) members.push(member);
  });
  if (!members[0]) throw emptyArchive();
  const children = await withLocated({ root, path: '/' }, ({ fd }) => readChildren(fd));
  // A new file system comes with this folder.
  return { member: { ...members[0], path: '/' }, empty: children.every(({ name }) => name === 'lost+found') };
}
