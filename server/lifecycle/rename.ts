import { StowageError, toStowageError } from '@/lib/api/errors';
import { labelsUnder } from '@/lib/volumes/labels';
import { transfer, type Cloned } from '../archive/clone';
import type { Host } from '../host/host';
import type { JobContext, Task } from '../jobs/context';
import { whileWriting } from '../jobs/guard';
import type { Journal } from '../jobs/journal';
import { findDefinition, nameTaken, plainDefinition, requireDefinition } from './definition';
import { refuseUsers } from './remove';
import { removeRenamed } from './rename-end';
import { changedSince, watchForWrites } from './writes';

export function renameTask(host: Host, from: string, to: string): Task<Cloned> {
  async function rename(job: JobContext, journal: Journal): Promise<Cloned> {
    const original = await requireDefinition(host, from);
    if (await findDefinition(host, to)) throw nameTaken(to);
    refuseUsers(await host.freshSnapshot(), from);
    await journal.record({ renamedFrom: from });
    const create = plainDefinition(to, labelsUnder(to, original));
    const wasWritten = await watchForWrites(host, original, job.signal);
    const filled = await transfer({ host, volume: from, writers: [] }, { host, volume: to, create }, journal, job);
    job.step(`Removing ${from}`);
    try {
      if (await wasWritten()) throw changedSince(from, 'the copy was begun');
      await removeRenamed(host, original, job);
    } catch (error) {
      const { status, code, message } = toStowageError(error);
      throw new StowageError(status, code, `${to} is a verified copy, but ${from} is still there. ${message}`);
    }
    return { summary: `Renamed ${from} to ${to}.`, ...filled, verified: true };
  }
  return {
    kind: 'rename',
    title: `Rename ${from} to ${to}`,
    volumes: [from, to],
    run: async (job) => {
      if (from === to) throw nameTaken(to);
      return whileWriting(host, from, 'a rename', job, () =>
        whileWriting(host, to, 'a rename', job, (journal) => rename(job, journal)),
      );
    },
  };
}
