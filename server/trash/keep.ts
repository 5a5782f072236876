import { StowageError, toStowageError } from '@/lib/api/errors';
import type { VolumeDefinition } from '@/lib/archive/record';
import type { TrashItem } from '@/lib/cleanup/model';
import { PROJECT_LABEL } from '@/lib/host/labels';
import { dataOutlivesVolume } from '@/lib/volumes/storage';
import { saveArchive } from '../archive/files';
import { knownSize, pack } from '../archive/pack';
import type { NetworkDefinition } from '../engine/network-definition';
import type { Host } from '../host/host';
import type { JobContext } from '../jobs/context';
import { newId } from '../jobs/records';
import { addKept, discardKept } from './store';

function copyFailed(name: string, error: unknown): StowageError {
  const { status, message } = toStowageError(error);
  return new StowageError(
    status,
    'safety_copy_failed',
    `The safety copy of ${name} failed, so it was left alone. ${message}`,
    'Mend that, or go without a copy (--no-keep).',
  );
}

/** Puts a volume's definition in the trash, and its contents unless its removal leaves them in place anyway. */
export async function keepVolume(
  host: Host,
  volume: VolumeDefinition,
  { id = newId(), cause }: { id?: string; cause: TrashItem['cause'] },
  job: JobContext,
): Promise<TrashItem> {
  const { name, labels } = volume;
  async function copy(file: string): Promise<number> {
    job.step(`Keeping a safety copy of ${name}`, knownSize(host, name));
    const { bytes, report } = pack(host, { volume: name }, { format: 'tar.gz', sparse: true, definition: volume }, job);
    const saved = await saveArchive(file, bytes);
    const [changed] = [...report.changed, ...report.vanished];
    if (changed) throw new StowageError(409, 'volume_in_use', `${changed} changed while it was read.`);
    return saved.bytes;
  }
  const facts = { id, kind: 'volume', name, cause, project: labels[PROJECT_LABEL] ?? null } as const;
  return addKept(host, facts, { volume }, cause === 'removed' && dataOutlivesVolume(volume) ? undefined : copy).catch(
    (error: unknown) => {
      job.signal.throwIfAborted();
      throw copyFailed(name, error);
    },
  );
}

export function keepNetwork(host: Host, network: NetworkDefinition): Promise<TrashItem> {
  const facts = {
    id: newId(),
    kind: 'network',
    name: network.Name,
    cause: 'removed',
    project: network.Labels?.[PROJECT_LABEL] ?? null,
  } as const;
  return addKept(host, facts, { network }).catch((error: unknown) => {
    throw copyFailed(network.Name, error);
  });
}

/** Drops the copy again only if `remove` was plainly refused. After any other failure it may be all that is left. */
export async function whileKept(kept: TrashItem | undefined, remove: () => Promise<void>): Promise<void> {
  try {
    await remove();
  } catch (error) {
    if (kept && [403, 409].includes(toStowageError(error).status)) discardKept(kept.id);
    throw error;
  }
}
