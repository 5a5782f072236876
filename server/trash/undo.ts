import { codeOf, StowageError } from '@/lib/api/errors';
import type { VolumeDefinition } from '@/lib/archive/record';
import type { TrashItem } from '@/lib/cleanup/model';
import type { UndoRequest } from '@/lib/cleanup/schemas';
import { findNetwork } from '@/lib/host/relations';
import type { Outcome } from '@/lib/jobs/model';
import { labelsUnder } from '@/lib/volumes/labels';
import { dataOutlivesVolume } from '@/lib/volumes/storage';
import { archiveFile } from '../archive/files';
import { fillVolume } from '../archive/fill';
import { withArchive } from '../archive/open';
import type { NetworkDefinition } from '../engine/network-definition';
import { createNetwork } from '../engine/networks';
import type { Host } from '../host/host';
import { counted, type JobContext, type Task } from '../jobs/context';
import { whileWriting } from '../jobs/guard';
import { createNewVolume, findDefinition, nameTaken, plainDefinition } from '../lifecycle/definition';
import { contentsPath, discardKept, requireKept } from './store';

export interface Undone extends Outcome {
  name: string;
}

function definitionUnder(name: string, original: VolumeDefinition, { hasContents }: TrashItem): VolumeDefinition {
  const labels = labelsUnder(name, original);
  // With the same options, the copy would be written over the very storage that it came from.
  const needsOwnStorage = hasContents && (dataOutlivesVolume(original) || name !== original.name);
  return needsOwnStorage ? plainDefinition(name, labels) : { ...original, name, labels };
}

function bringBackVolume(
  host: Host,
  item: TrashItem,
  original: VolumeDefinition,
  request: UndoRequest,
  job: JobContext,
): Promise<Undone> {
  const name = request.as ?? original.name;
  return whileWriting(host, name, 'an undo', job, async (journal) => {
    const exists = await findDefinition(host, name);
    if (exists && (item.cause === 'removed' || name !== original.name))
      throw nameTaken(name, 'Bring it back under another name (--as).');
    const definition = definitionUnder(name, original, item);
    if (!item.hasContents) {
      await createNewVolume(host, definition);
      return { name, volume: name, summary: `${name} is back, on the data that its removal left in place.` };
    }
    const source = await archiveFile(contentsPath(item.id));
    const { trashId } = await withArchive(counted(source.bytes, job), ({ tar }) => {
      const contents = (): typeof tar => (job.step(`Unpacking into ${name}`, source.size), tar);
      return fillVolume(host, journal, job, {
        volume: name,
        create: exists ? undefined : definition,
        mode: 'replace',
        from: '/',
        stop: request.stop,
        contents,
      });
    }).catch((error: unknown) => {
      if (codeOf(error) !== 'storage_not_empty') throw error;
      throw new StowageError(
        409,
        'storage_not_empty',
        `The driver still holds data for ${name}, which was left as it is.`,
        'Bring the copy back under another name (--as), or create the volume again to use that data.',
      );
    });
    return {
      name,
      volume: name,
      trashId,
      summary: exists ? `${name} has its earlier contents again.` : `${name} is back.`,
    };
  });
}

async function bringBackNetwork(host: Host, network: NetworkDefinition, { as }: UndoRequest): Promise<Undone> {
  const name = as ?? network.Name;
  // Older engines allow two networks of one name.
  if (findNetwork(await host.freshSnapshot(), name))
    throw new StowageError(
      409,
      'network_exists',
      `There is a network named ${name} already.`,
      'Bring it back under another name (--as).',
    );
  await createNetwork(await host.engine(), { ...network, Name: name });
  return { name, summary: `The network ${name} is back.` };
}

export async function undoTask(host: Host, id: string, request: UndoRequest): Promise<Task<Undone>> {
  const { item, volume, network } = await requireKept(host, id);
  async function run(job: JobContext): Promise<Undone> {
    let undone: Undone;
    if (volume) undone = await bringBackVolume(host, item, volume, request, job);
    else if (network) undone = await bringBackNetwork(host, network, request);
    else throw new StowageError(500, 'internal', `The trash item ${id} is damaged.`);
    discardKept(id);
    return undone;
  }
  return { kind: 'undo', title: `Bring back ${item.name}`, volumes: volume ? [request.as ?? item.name] : [], run };
}
