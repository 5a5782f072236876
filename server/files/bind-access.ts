import { posix } from 'node:path';
import { messageOf, StowageError } from '@/lib/api/errors';
import { isEngineRefusal } from '../engine/errors';
import type { HelperSpec } from '../engine/helper-containers';
import type { Lease } from '../helper/helpers';
import { READ_CAPABILITIES, type AccessMode } from '../helper/specs';
import type { Host } from '../host/host';
import type { FileAccess } from './access';

const FOLDER = '/bind';
const LINGER_MS = 2000;
const MISSING = /bind source path does not exist|no such file or directory|not a directory/i;

/** Under its own name in a folder of its own, so that a single file can be served as a folder that holds only it. */
const bindTarget = (bind: string): string => `${FOLDER}/${posix.basename(posix.normalize(bind)) || 'root'}`;

function explainRefusal(error: unknown, bind: string): unknown {
  if (!isEngineRefusal(error) || !MISSING.test(messageOf(error))) return error;
  const hint = 'Stowage does not create it. Put it back, or correct the mount.';
  return new StowageError(404, 'bind_source_missing', `${bind} does not exist on the Docker host.`, hint);
}

/** Always read-only. */
export async function openBind(host: Host, bind: string, mode: AccessMode, mayRetry = true): Promise<FileAccess> {
  if (mode === 'write') throw new StowageError(403, 'read_only_bind', 'Stowage never writes to a bind mount.');
  const [key, target] = [`bind:${bind}`, bindTarget(bind)];
  const spec: HelperSpec = {
    purpose: mode,
    mounts: [{ type: 'bind', source: bind, target }],
    capabilities: READ_CAPABILITIES,
  };
  let lease: Lease | undefined;
  try {
    lease = await (mode === 'browse' ? host.helpers.shared(key, spec, LINGER_MS) : host.helpers.exclusive(spec));
    const { isFolder, deleted } = await lease.agent.call('statMounted', { root: target });
    if (!deleted || !mayRetry) return { ...lease, root: isFolder ? target : FOLDER };
  } catch (error) {
    await lease?.release();
    throw explainRefusal(error, bind);
  }
  // Editors save by replacing the file, and the helper still holds the old one.
  await Promise.all([lease.release(), host.helpers.dismiss(key)]);
  return openBind(host, bind, mode, false);
}

/** The path of the mounted thing itself: the top folder, or the one file in it. */
export const mountedPath = (bind: string, root: string): string => bindTarget(bind).slice(root.length) || '/';
