import { codeOf, messageOf } from '@/lib/api/errors';
import { tidyHostPath } from '@/lib/mounts/binds';
import type { FileTally, HiddenFiles } from '@/lib/mounts/model';
import { containerMountRows } from '@/lib/mounts/rows';
import { Tally } from '@/lib/mounts/tally';
import { mountTree, pathInSource, type MountLayer } from '@/lib/mounts/tree';
import { withFiles } from '../files/access';
import type { Host } from '../host/host';
import { finishBeforeExit, shutdownSignal } from '../runtime/shutdown';
import { locateContainer } from './container';
import { ImageFiles } from './image-files';

interface Inquiry {
  host: Host;
  imageId: string;
  images: ImageFiles;
  signal: AbortSignal;
}

async function filesBelow(
  { mount, lower }: MountLayer,
  { host, imageId, images, signal }: Inquiry,
): Promise<FileTally> {
  if (!lower) return images.tally(imageId, mount.destination);
  const path = pathInSource(lower, mount.destination);
  if (lower.type === 'image') return images.tally(lower.source, path);
  // A tmpfs is empty when the next mount goes on top of it.
  if (lower.type === 'tmpfs') return new Tally().result();
  const source = lower.type === 'bind' ? { bind: tidyHostPath(lower.source) } : { volume: lower.source };
  try {
    return await withFiles(host, source, ({ agent, root }) => agent.call('tallyFiles', { root, path }, { signal }));
  } catch (error) {
    if (codeOf(error) === 'no_such_path') return new Tally().result();
    throw error;
  }
}

async function hiddenBy(layer: MountLayer, inquiry: Inquiry): Promise<HiddenFiles> {
  const { destination } = layer.mount;
  const below = layer.lower?.destination ?? null;
  try {
    const tally = await filesBelow(layer, inquiry);
    const largest = tally.largest.map(({ path, size }) => ({ path: destination + path, size }));
    // To mount a single file, the engine first makes an empty one.
    const isMountPoint = tally.bytes === 0 && largest[0]?.path === destination;
    return { destination, below, hidden: isMountPoint ? new Tally().result() : { ...tally, largest } };
  } catch (error) {
    inquiry.signal.throwIfAborted();
    return { destination, below, hidden: null, unknownBecause: messageOf(error) };
  }
}

async function inquire(layers: MountLayer[], inquiry: Inquiry): Promise<HiddenFiles[]> {
  const mounts: HiddenFiles[] = [];
  try {
    for (const layer of layers) mounts.push(await hiddenBy(layer, inquiry));
    return mounts;
  } finally {
    await inquiry.images.close();
  }
}

/** For each mount of a container, in the order of its tree, the files of the image or the lower mount that it covers. */
export async function findHiddenFiles(host: Host, name: string, left: AbortSignal): Promise<{ mounts: HiddenFiles[] }> {
  const [container, snapshot] = await locateContainer(host, name);
  const layers = mountTree(containerMountRows(snapshot, container).map(({ mount }) => mount));
  const signal = AbortSignal.any([left, shutdownSignal]);
  const images = new ImageFiles(await host.engine(), signal);
  // A container that never starts is not removed by the engine, so Ctrl+C waits for that.
  return { mounts: await finishBeforeExit(inquire(layers, { host, imageId: container.imageId, images, signal })) };
}
