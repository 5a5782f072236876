import { setTimeout as delay } from 'node:timers/promises';
import { codeOf, StowageError } from '@/lib/api/errors';
import { namesOf, volumeUsers } from '@/lib/cleanup/plan';
import type { HostSnapshot } from '@/lib/host/model';
import { helpersOn } from '../engine/containers';
import { removeVolume } from '../engine/volumes';
import { stopBrowsing } from '../files/access';
import type { Host } from '../host/host';

// Another dashboard's helper lets go of a volume two seconds after its last look.
const HELPER_PATIENCE_MS = 4000;

export function refuseUsers(snapshot: HostSnapshot, volume: string): void {
  const users = volumeUsers(snapshot, volume);
  if (users.length === 0) return;
  const hint = 'Even a stopped container needs its volumes. Remove the containers first.';
  throw new StowageError(409, 'volume_in_use', `${volume} is used by ${namesOf(users)}.`, hint);
}

/** Removes a volume for good. The engine refuses if a container refers to it. */
export async function dropVolume(host: Host, volume: string): Promise<void> {
  const engine = await host.engine();
  const deadline = Date.now() + HELPER_PATIENCE_MS;
  for (let lastTry = false; ; await delay(100)) {
    await stopBrowsing(host, { volume });
    try {
      await removeVolume(engine, volume);
      return host.sizes.forget([volume]);
    } catch (error) {
      if (codeOf(error) !== 'conflict' || lastTry) throw error;
      lastTry = Date.now() > deadline || (await helpersOn(engine, volume)).length === 0;
    }
  }
}
