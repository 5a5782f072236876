import { posix } from 'node:path';
import { codeOf } from '@/lib/api/errors';
import type { Volume } from '@/lib/host/model';
import { isPlainVolume } from '@/lib/host/relations';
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
  const root = `${SHARED_ROOT}/${volume.name}/_data`;
  let lease: Lease | undefined;
  try {
    lease = await host.helpers.shared(`volumes:${folder}`, spec, SHARED_LINGER_MS);
    await lease.agent.call('describeEntry', { root, path: '/' });
    return { ...lease, root };
  } catch (error) {
    await lease?.release();
    if (['root_unreachable', 'engine_refused', 'engine_error'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

/** The caller must release the access; `withFiles` and `streamFiles` do. */
export async function openFiles(host: Host, source: FileSource, mode: AccessMode = 'browse'): Promise<FileAccess> {
  if ('bind' in source) return openBind(host, source.bind, mode);
  const spec = volumeHelper(source.volume, mode);
  if (mode === 'browse') {
    // Inspecting a volume makes the engine write to its disk. The shared helper mounts none, so the model will do.
    const known = (await host.live()).latest.volumes.find(({ name }) => name === source.volume);
    const shared = await throughSharedHelper(host, known ?? (await requireVolume(host, source.volume)));
    if (shared) return shared;
  }
  await requireVolume(host, source.volume);
  const lease =
    mode === 'browse' ? host.helpers.shared(keyOf(source), spec, OWN_LINGER_MS) : host.helpers.exclusive(spec);
  return { ...(await lease), root: VOLUME_ROOT };
}

export async function withFiles<Result>(
  host: Host,
  source: FileSource,
  use: (access: FileAccess) => Promise<Result>,
  mode?: AccessMode,
): Promise<Result> {
  const access = await openFiles(host, source, mode);
  return use(access).finally(access.release);
}

export async function* streamFiles<Chunk, Result>(
  host: Host,
  source: FileSource,
  use: (access: FileAccess) => AsyncGenerator<Chunk, Result>,
  mode?: AccessMode,
): AsyncGenerator<Chunk, Result> {
  const access = await openFiles(host, source, mode);
  try {
    return yield* use(access);
  } finally {
    await access.release();
  }
}

/** Call before removing a volume: a helper that browsed it a moment ago would make the engine refuse. */
export const stopBrowsing = (host: Host, source: FileSource): Promise<void> => host.helpers.dismiss(keyOf(source));
