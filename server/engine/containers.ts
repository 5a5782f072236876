import type { Engine } from './engine';
import { HELPER_LABEL } from './labels';

// The engine waits for as long as the container's own stop timeout says, and a database may take minutes.
const STOP_MS = 15 * 60_000;
const START_MS = 2 * 60_000;

/** The engine answers 304 if the container is in that state already. */
function unlessAlready(error: unknown): void {
  if ((error as { statusCode?: number }).statusCode !== 304) throw error;
}

export async function stopContainer(engine: Engine, id: string): Promise<void> {
  await engine.request((docker) => docker.getContainer(id).stop().catch(unlessAlready), STOP_MS);
}

export async function startContainer(engine: Engine, id: string): Promise<void> {
  await engine.request((docker) => docker.getContainer(id).start().catch(unlessAlready), START_MS);
}

export async function setPaused(engine: Engine, id: string, paused: boolean): Promise<void> {
  await engine.request((docker) => docker.getContainer(id)[paused ? 'pause' : 'unpause']());
}

/** Anybody's helpers that have a volume mounted, in whatever state. */
export async function helpersOn(
  engine: Engine,
  volume: string,
  purpose?: string,
): Promise<{ id: string; running: boolean }[]> {
  const filters = { label: [purpose ? `${HELPER_LABEL}=${purpose}` : HELPER_LABEL], volume: [volume] };
  const helpers = await engine.request((docker) => docker.listContainers({ all: true, filters }));
  return helpers.map(({ Id, State }) => ({ id: Id, running: State === 'running' }));
}

/** Whether any container but a helper refers to a volume. */
export async function hasUsers(engine: Engine, volume: string): Promise<boolean> {
  const users = await engine.request((docker) => docker.listContainers({ all: true, filters: { volume: [volume] } }));
  return users.some(({ Labels }) => !Labels[HELPER_LABEL]);
}
