import { codeOf } from '@/lib/api/errors';
import type { WrittenFiles } from '@/lib/mounts/model';
import { WrittenTally } from '@/lib/mounts/tally';
import { changedPaths, exportContainer, upperDirectory } from '../engine/container-files';
import type { Engine } from '../engine/engine';
import { isEngineRefusal } from '../engine/errors';
import { withFiles } from '../files/access';
import type { Host } from '../host/host';
import { locateContainer } from './container';
import { tallyArchive } from './tar-files';

/** Works with every storage driver, but reads through the image as well. */
async function fromEngine(
  engine: Engine,
  id: string,
  destinations: string[],
  signal: AbortSignal,
): Promise<WrittenFiles> {
  const tally = new WrittenTally(destinations);
  const changed = await changedPaths(engine, id);
  if (changed.size === 0) return tally.result();
  const pathOf = (names: string[]): string | undefined => [`/${names.join('/')}`].find((path) => changed.has(path));
  await tallyArchive(await exportContainer(engine, id), tally, { pathOf, mostBytes: Infinity, signal });
  return tally.result();
}

/** What a container has written outside its mounts. It is only read, and need not run. */
export async function findWrittenFiles(host: Host, name: string, signal: AbortSignal): Promise<WrittenFiles> {
  const [{ id, mounts }] = await locateContainer(host, name);
  const engine = await host.engine();
  const destinations = mounts.map(({ destination }) => destination);
  const upper = await upperDirectory(engine, id);
  if (!upper) return fromEngine(engine, id, destinations, signal);
  try {
    // The path is the engine's own, never the request's.
    return await withFiles(host, { bind: upper }, ({ agent, root }) =>
      agent.call('tallyLayer', { root, destinations }, { signal }),
    );
  } catch (error) {
    if (!isEngineRefusal(error) && codeOf(error) !== 'bind_source_missing') throw error;
    return fromEngine(engine, id, destinations, signal);
  }
}
