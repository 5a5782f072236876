import { hostname } from 'node:os';
import { hasCode, messageOf, StowageError } from '@/lib/api/errors';
import { namesOf, volumeUsers } from '@/lib/cleanup/plan';
import { formatList } from '@/lib/format';
import type { Container, HostSnapshot } from '@/lib/host/model';
import { isActive, volumeWriters } from '@/lib/host/relations';
import { whyNotStoppable } from '@/lib/volumes/stopping';
import { setPaused, startContainer, stopContainer } from '../engine/containers';
import type { Engine } from '../engine/engine';
import { unlessMissing } from '../engine/errors';
import { readContainer } from '../engine/read';
import type { Host } from '../host/host';
import type { JobContext } from './context';
import type { Journal, StoppedContainer } from './journal';

export const activeUsers = async (host: Host, volume: string): Promise<Container[]> =>
  volumeUsers(await host.freshSnapshot(), volume).filter(({ state }) => isActive(state));

export async function refuseActiveUsers(host: Host, volume: string): Promise<void> {
  const users = await activeUsers(host, volume);
  if (users.length === 0) return;
  const hint = 'Stop them, or let Stowage stop them and start them again (--stop).';
  throw new StowageError(409, 'volume_in_use', `${volume} is in use by ${namesOf(users)}.`, hint);
}

function refuseUnstoppable(snapshot: HostSnapshot, container: Container): void {
  // Docker names a container's host after its id.
  const reason =
    container.id.slice(0, 12) === hostname() ? 'it runs this Stowage' : whyNotStoppable(snapshot, container);
  if (reason)
    throw new StowageError(
      409,
      'cannot_stop',
      `Stowage does not stop ${container.name}: ${reason}.`,
      'Nothing was stopped.',
    );
}

/** A frozen process cannot shut down cleanly. */
export async function halt(engine: Engine, { id, state }: Container): Promise<void> {
  if (state === 'paused') await setPaused(engine, id, false);
  await unlessMissing(stopContainer(engine, id));
}

/** Stops the latest started first, since it may depend on the others. The journal's end starts them again. */
export async function stopContainers(
  host: Host,
  containers: Container[],
  journal: Journal,
  job: JobContext,
): Promise<void> {
  const snapshot = await host.snapshot();
  for (const container of containers) refuseUnstoppable(snapshot, container);
  for (const container of containers.toSorted((a, b) => (b.startedAt ?? '').localeCompare(a.startedAt ?? ''))) {
    const { id, name, startedAt, state } = container;
    job.signal.throwIfAborted();
    job.step(`Stopping ${name}`);
    await journal.record({ stopped: [...journal.entry.stopped, { id, name, startedAt, paused: state === 'paused' }] });
    await halt(await host.engine(), container);
  }
}

/** Stops what can change the volumes. A paused container writes nothing, and would lose what it holds in memory. */
export async function stopWriters(host: Host, volumes: string[], journal: Journal, job: JobContext): Promise<void> {
  const snapshot = await host.freshSnapshot();
  const writers = new Set(volumes.flatMap((volume) => volumeWriters(snapshot, volume)));
  const running = [...writers].filter(({ state }) => state !== 'paused');
  await stopContainers(host, running, journal, job);
}

async function restart(engine: Engine, { id, startedAt, paused }: StoppedContainer): Promise<boolean> {
  const container = await readContainer(engine, id);
  if (!container) return false;
  if (isActive(container.state)) {
    if (container.startedAt !== startedAt || container.state === 'paused') return true;
    // Our request to stop it may still be at work in the engine, and would strike after we had left.
    await halt(engine, container);
  }
  await startContainer(engine, id);
  if (paused) await setPaused(engine, id, true);
  return true;
}

/** Tries every one. Returns what the engine refused; throws only if the engine itself is in trouble. */
export async function startAgain(host: Host, stopped: StoppedContainer[], note: JobContext['note']): Promise<string[]> {
  const started: string[] = [];
  const refusals: string[] = [];
  for (const container of stopped.toReversed()) {
    try {
      if (await restart(await host.engine(), container))
        started.push(container.name + (container.paused ? ' (paused, as it was)' : ''));
      else note(`${container.name} was removed meanwhile, so it was not started again.`);
    } catch (error) {
      if (!hasCode(error, 'engine_error', 'engine_refused', 'conflict', 'not_found')) throw error;
      // An engine that is shutting down refuses too.
      await host.freshSnapshot();
      refusals.push(`${container.name}: ${messageOf(error)}`);
    }
  }
  if (started.length > 0) note(`Started ${formatList(started)} again.`);
  return refusals;
}
