import { open } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { codeOf } from '@/lib/api/errors';
import type { FollowEvent } from '@/lib/files/model';
import type { TextQuery } from '@/lib/files/schemas';
import { pathOf } from '../../fs/descriptors';
import { withLocated, type Located } from '../../fs/locate';
import type { CallContext, Location } from '../../protocol/operation';
import { requireFile } from './read-file';
import { Tail } from './tail';

// Polled, because inotify sees nothing of what other machines write to NFS or CIFS.
const POLL_MS = 250;

/** Like `tail -F`: writes a FollowEvent a line, until it is cancelled. */
export async function followFile(query: Location & TextQuery, { signal, write }: CallContext): Promise<void> {
  const send = (event: FollowEvent): Promise<void> => write(Buffer.from(`${JSON.stringify(event)}\n`));
  const openTail = async (file: Located): Promise<Tail> => {
    requireFile(file);
    return new Tail(await open(pathOf(file.fd)), file.stats.ino, query.encoding);
  };
  let tail = await withLocated(query, openTail);
  let isMissing = false;

  const relay = async (isFirstLook?: boolean): Promise<void> => {
    for await (const event of tail.news(isFirstLook)) await send(event);
  };
  const moveOnIfReplaced = async (file: Located): Promise<void> => {
    isMissing = false;
    // After a rotation, the program writes to the old file until it has opened the new one.
    if (file.stats.ino === tail.inode || file.stats.size === 0) return;
    await relay();
    const old = tail;
    tail = await openTail(file);
    await old.file.close();
    await send({ type: 'replaced' });
  };

  try {
    await relay(true);
    for (;;) {
      await delay(POLL_MS, undefined, { signal });
      await withLocated(query, moveOnIfReplaced).catch(async (error: unknown) => {
        if (codeOf(error) !== 'no_such_path') throw error;
        await relay();
        if (!isMissing) await send({ type: 'missing' });
        isMissing = true;
      });
      await relay();
    }
  } finally {
    await tail.file.close();
  }
}
