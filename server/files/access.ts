import { posix } from 'node:path';
import { codeOf } from '@/lib/api/errors';
import type { Volume } from '@/lib/host/model';
import { isPlainVolume } from '@/lib/host/relations';
import { isEngineRefusal } from '../engine/errors';
import type { HelperSpec } from '../engine/helper-containers';
import type { Lease } from '../helper/helpers';
import { READ_CAPABILITIES, VOLUME_ROOT, volumeHelper, type AccessMode } from '../helper/specs';
import type { Host } from '../host/host';
import { requireVolume } from '../volumes/find';
import { openBind } from './bind-access';

const SHARED_ROOT = '/volumes';
const SHARED_LINGER_MS = 30_000;
// Short, because this helper makes its volume count as in use.
const OWN_LINGER_MS = 2000;

/** Where files are. A bind comes from `requireBind`, which checks that some container mounts it. */
export type FileSource = { volume: string } | { bind: string };

export interface FileAccess extends Lease {
  /** Where the agent finds the source's top folder. */
  root: string;
}

const keyOf = (source: FileSource): string => ('volume' in source ? `volume:${source.volume}` : `bind:${source.bind}`);

/** Through the folder that holds all plain volumes, so that none of them counts as in use. Undefined where that fails. */
export async function throughSharedHelper(host: Host, volume: Volume): Promise<FileAccess | undefined> {
  if (!isPlainVolume(volume) || !volume.mountpoint.endsWith(`/${volume.name}/_data`)) return undefined;
  const folder = posix.resolve(volume.mountpoint, '../..');
  const spec: HelperSpec = {
    purpose: 'browse',
    mounts: [{ type: 'bind', source: folder, target: SHARED_ROOT }],
    capabilities: READ_CAPABILITIES,
  };
  try {
    const lease = await host.helpers.shared(`volumes:${folder}`, spec, SHARED_LINGER_MS);
    return { ...lease, root: `${SHARED_ROOT}/${volume.name}/_data` };
  } catch (error) {
    if (isEngineRefusal(error)) return undefined;
    throw error;
  }
}

async function openShared(host: Host, source: FileSource, mode: AccessMode): Promise<FileAccess | undefined> {
  if ('bind' in source || mode !== 'browse') return undefined;
  // Inspecting a volume makes the engine write to its disk. The shared helper mounts none, so the model will do.
  const known = (await host.live()).latest.volumes.find(({ name }) => name === source.volume);
  return throughSharedHelper(host, known ?? (await requireVolume(host, source.volume)));
}

/** Never through the shared helper. The caller must release the access; `withFiles` and `streamFiles` do. */
export async function openFiles(host: Host, source: FileSource, mode: AccessMode): Promise<FileAccess> {
  if ('bind' in source) return openBind(host, source.bind, mode);
  const spec = volumeHelper(source.volume, mode);
  await requireVolume(host, source.volume);
  const lease =
    mode === 'browse' ? host.helpers.shared(keyOf(source), spec, OWN_LINGER_MS) : host.helpers.exclusive(spec);
  return { ...(await lease), root: VOLUME_ROOT };
}

/** The volume has just gone, or its folder is a symlink, which only the engine can follow. */
const isOutOfReach = (error: unknown): boolean => codeOf(error) === 'root_unreachable';

/** `use` runs a second time if the shared helper cannot see the volume. Asking it first would cost every call a round trip. */
export async function withFiles<Result>(
  host: Host,
  source: FileSource,
  use: (access: FileAccess) => Promise<Result>,
  mode: AccessMode = 'browse',
): Promise<Result> {
  const shared = await openShared(host, source, mode);
  try {
    if (shared) return await use(shared).finally(shared.release);
  } catch (error) {
    if (!isOutOfReach(error)) throw error;
  }
  const access = await openFiles(host, source, mode);
  return use(access).finally(access.release);
}

/** What a stream has sent cannot be taken back, so it asks first whether the shared helper can see the volume. */
async function openForStream(host: Host, source: FileSource, mode: AccessMode): Promise<FileAccess> {
  const shared = await openShared(host, source, mode);
  try {
    await shared?.agent.call('describeEntry', { root: shared.root, path: '/' });
    if (shared) return shared;
  } catch (error) {
    await shared?.release();
    if (!isOutOfReach(error)) throw error;
  }
  return openFiles(host, source, mode);
}

export async function* streamFiles<Chunk, Result>(
  host: Host,
  source: FileSource,
  use: (access: FileAccess) => AsyncGenerator<Chunk, Result>,
  mode: AccessMode = 'browse',
): AsyncGenerator<Chunk, Result> {
  const access = await openForStream(host, source, mode);
  try {
    return yield* use(access);
  } finally {
    await access.release();
  }
}

/** Call before removing a volume: a helper that browsed it a moment ago would make the engine refuse. */
export const stopBrowsing = (host: Host, source: FileSource): Promise<void> => host.helpers.dismiss(keyOf(source));
