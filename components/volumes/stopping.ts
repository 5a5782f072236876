import { volumeUsers } from '@/lib/cleanup/plan';
import type { Container, HostSnapshot } from '@/lib/host/model';
import { isActive, volumeWriters } from '@/lib/host/relations';
import { whyNotStoppable } from '@/lib/volumes/stopping';

/** Those that must stop before a volume's contents are replaced. */
export const runningUsers = (host: HostSnapshot, volume: string): Container[] =>
  volumeUsers(host, volume).filter(({ state }) => isActive(state));

/** Those that must stop for a consistent copy. A paused container writes nothing. */
export const liveWriters = (host: HostSnapshot, volume: string): Container[] =>
  volumeWriters(host, volume).filter(({ state }) => state !== 'paused');

/** Why one of these cannot be stopped, if so. */
export const stopObstacle = (host: HostSnapshot, containers: Container[]): string | undefined =>
  containers.flatMap((container) => {
    const reason = whyNotStoppable(host, container);
    return reason ? `Stowage does not stop ${container.name}: ${reason}.` : [];
  })[0];
