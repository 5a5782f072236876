import { StowageError } from '@/lib/api/errors';
import { bindUses, tidyHostPath } from '@/lib/mounts/binds';
import type { BindFacts } from '@/lib/mounts/model';
import { withFiles } from '../files/access';
import { mountedPath } from '../files/bind-access';
import { fileResponse } from '../files/content';
import type { Host } from '../host/host';

/**
 * The one way from a request to a host path: some container must mount exactly that path. A path below it will not do,
 * because the engine would follow its symlinks to anywhere on the host.
 *
 * Reading the result throws `bind_source_missing` if nothing is there. A single file reads as a folder that holds only it.
 */
export async function requireBind(host: Host, source: string): Promise<{ bind: string }> {
  const [use] = bindUses(await host.snapshot(), source);
  // The container may be newer than the last event.
  if (use ?? bindUses(await host.freshSnapshot(), source)[0]) return { bind: tidyHostPath(source) };
  const hint = 'Stowage opens only the source of a bind mount. To go below one, add `path`.';
  throw new StowageError(403, 'not_mounted', `No container mounts ${source}.`, hint);
}

export async function describeBind(host: Host, source: string, signal?: AbortSignal): Promise<BindFacts> {
  const { bind } = await requireBind(host, source);
  const { entry } = await withFiles(host, { bind }, ({ agent, root }) =>
    agent.call('describeEntry', { root, path: mountedPath(bind, root) }, { signal }),
  );
  return { source: bind, entry };
}

/** A single-file bind needs no path. */
export async function bindFileResponse(host: Host, source: string, path: string, request: Request): Promise<Response> {
  const file = path === '/' ? (await describeBind(host, source, request.signal)).entry.path : path;
  return fileResponse(host, await requireBind(host, source), file, request);
}
