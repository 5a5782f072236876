import { StowageError, toStowageError } from '@/lib/api/errors';
import type { Removal, RemovedItem, TrashItem } from '@/lib/cleanup/model';
import type { RemovalRequest } from '@/lib/cleanup/schemas';
import { formatCount, formatList, pluralize } from '@/lib/format';
import type { Outcome } from '@/lib/jobs/model';
import { removalProblem } from '@/lib/networks/rules';
import { hasUsers } from '../engine/containers';
import { readNetworkDefinition } from '../engine/network-definition';
import { removeNetwork } from '../engine/networks';
import type { Host } from '../host/host';
import type { JobContext, Task } from '../jobs/context';
import { withVolume } from '../jobs/guard';
import { requireDefinition } from '../lifecycle/definition';
import { dropVolume, refuseUsers } from '../lifecycle/remove';
import { changedSince, watchForWrites } from '../lifecycle/writes';
import { keepNetwork, keepVolume, whileKept } from '../trash/keep';
import { requireVolume } from '../volumes/find';

type VolumeItem = RemovalRequest['volumes'][number];

/** Asks the engine about this one volume's users, which a snapshot of a large host would make slow. */
async function checkVolume(host: Host, { name, createdAt }: VolumeItem): Promise<void> {
  const volume = await requireVolume(host, name);
  if (await hasUsers(await host.engine(), name)) refuseUsers(await host.freshSnapshot(), name);
  if (createdAt && createdAt !== volume.createdAt) throw changedSince(name, 'the preview');
}

function removeOneVolume(host: Host, item: VolumeItem, keep: boolean, job: JobContext): Promise<TrashItem | undefined> {
  const { name } = item;
  return withVolume(host, name, 'a removal', false, async () => {
    await checkVolume(host, item);
    const definition = await requireDefinition(host, name);
    const wasWritten = keep ? await watchForWrites(host, definition, job.signal) : undefined;
    const kept = keep ? await keepVolume(host, definition, { cause: 'removed' }, job) : undefined;
    await whileKept(kept, async () => {
      if (await wasWritten?.()) throw changedSince(name, 'its safety copy was begun');
      await checkVolume(host, { name });
      job.step(`Removing ${name}`);
      await dropVolume(host, name);
    });
    return kept;
  });
}

async function removeOneNetwork(
  host: Host,
  { id, name }: RemovalRequest['networks'][number],
  keep: boolean,
  job: JobContext,
): Promise<TrashItem | undefined> {
  job.step(`Removing ${name}`);
  const [engine, snapshot] = [await host.engine(), await host.freshSnapshot()];
  const network = snapshot.networks.find((each) => each.id === id && each.name === name);
  const definition = network && (await readNetworkDefinition(engine, id));
  if (!network || !definition)
    throw new StowageError(404, 'no_such_network', `${name} is gone, or was made anew since the preview.`);
  // The engine itself looks only at running containers.
  const problem = removalProblem(snapshot, network);
  if (problem) throw problem;
  const kept = keep ? await keepNetwork(host, definition) : undefined;
  await whileKept(kept, () => removeNetwork(engine, id));
  return kept;
}

function summarise(items: RemovedItem[]): string {
  const count = (wanted: Partial<RemovedItem>): number =>
    items.filter(({ kind, outcome }) => outcome === wanted.outcome && kind === (wanted.kind ?? kind)).length;
  const removed = (['volume', 'network'] as const).flatMap((kind) => {
    const number = count({ kind, outcome: 'removed' });
    return number > 0 ? pluralize(number, kind) : [];
  });
  const others = (['skipped', 'failed'] as const).flatMap((outcome) =>
    count({ outcome }) > 0 ? `${formatCount(count({ outcome }))} ${outcome}` : [],
  );
  return `${[`Removed ${formatList(removed) || 'nothing'}`, ...others].join('; ')}.`;
}

/** Checks each previewed item again and removes it by name. One that cannot go does not hold up the others. */
export function cleanupTask(host: Host, { volumes, networks, keep }: RemovalRequest): Task<Removal> {
  async function run(job: JobContext): Promise<Removal> {
    job.step('Checking again');
    const items: RemovedItem[] = [];
    async function attempt(
      kind: RemovedItem['kind'],
      name: string,
      remove: () => Promise<TrashItem | undefined>,
    ): Promise<void> {
      try {
        job.signal.throwIfAborted();
        items.push({ kind, name, outcome: 'removed', trashId: (await remove())?.id });
      } catch (error) {
        const { status, code, message } = toStowageError(error);
        const skipped = [404, 409, 499].includes(status) && code !== 'safety_copy_failed';
        items.push({ kind, name, outcome: skipped ? 'skipped' : 'failed', reason: message });
      }
    }
    for (const volume of volumes) await attempt('volume', volume.name, () => removeOneVolume(host, volume, keep, job));
    for (const network of networks)
      await attempt('network', network.name, () => removeOneNetwork(host, network, keep, job));
    return {
      summary: summarise(items),
      failed: items.some(({ outcome }) => outcome === 'failed'),
      cancelled: job.signal.aborted,
      items,
    };
  }
  const title = `Clean up ${pluralize(volumes.length + networks.length, 'item')}`;
  return { kind: 'cleanup', title, volumes: volumes.slice(0, 100).map(({ name }) => name), run };
}

export const deleteTask = (
  host: Host,
  volume: string,
  keep: boolean,
): Task<Outcome & { volume: string; trashId?: string }> => ({
  kind: 'delete',
  title: `Delete ${volume}`,
  volumes: [volume],
  run: async (job) => ({
    summary: `Deleted ${volume}.`,
    volume,
    trashId: (await removeOneVolume(host, { name: volume }, keep, job))?.id,
  }),
});
