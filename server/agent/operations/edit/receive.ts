import { statfsSync, type Stats } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { StowageError } from '@/lib/api/errors';
import { displayPath } from '@/lib/files/path';
import { formatBytes } from '@/lib/format';
import { pathOf } from '../../fs/descriptors';
import { sweepDrafts, withDraft } from './draft';
import { fileAt, type Place } from './place';

export interface Incoming {
  /** Names the draft, so that another helper can remove it. */
  id: string;
  /** In bytes, if the sender has said. */
  length?: number;
  input: AsyncIterable<Buffer>;
}

function requireRoom({ parent, path }: Place, length = 0): void {
  const { bfree, bsize, blocks } = statfsSync(pathOf(parent));
  // Some FUSE file systems report no size at all.
  if (blocks === 0 || length <= bfree * bsize) return;
  const message = `${displayPath(path)} needs ${formatBytes(length)}, and the disk has ${formatBytes(bfree * bsize)} free.`;
  throw new StowageError(507, 'disk_full', message);
}

/** Streams the input into a draft beside `place`, and calls `finish` once it is whole and on the disk. */
export function receive<Result>(
  place: Place,
  { id, length, input }: Incoming,
  { owner, mode }: { owner: Stats; mode: number },
  finish: (draft: Place, file: FileHandle) => Result | Promise<Result>,
): Promise<Result> {
  sweepDrafts(place.parent);
  requireRoom(place, length);
  return withDraft(place, id, async (draft) => {
    const file = await open(fileAt(draft), 'wx+', mode);
    try {
      const created = await file.stat();
      // File systems with one fixed owner, such as CIFS, refuse even a chown that changes nothing.
      if (created.uid !== owner.uid || created.gid !== owner.gid) await file.chown(owner.uid, owner.gid);
      let received = 0;
      for await (const chunk of input) {
        await file.writeFile(chunk);
        received += chunk.length;
      }
      if (length !== undefined && received !== length)
        throw new StowageError(
          400,
          'cut_short',
          `Only ${received} of ${length} bytes arrived, so nothing was written.`,
        );
      await file.sync();
      return await finish(draft, file);
    } finally {
      await file.close();
    }
  });
}
