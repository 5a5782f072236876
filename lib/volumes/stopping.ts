import { SWARM_TASK_LABEL } from '../host/labels';
import type { Container, HostSnapshot } from '../host/model';
import { livesInMemory } from './storage';

/** Why stopping a container could not be taken back, if so. */
export function whyNotStoppable(host: HostSnapshot, { autoRemove, labels, mounts }: Container): string | undefined {
  if (autoRemove) return 'it was started with --rm, so stopping it would remove it and its anonymous volumes';
  if (SWARM_TASK_LABEL in labels) return 'Swarm would start another task in its place';
  const inMemory = host.volumes.find(
    (volume) => livesInMemory(volume) && mounts.some(({ type, source }) => type === 'volume' && source === volume.name),
  );
  return inMemory && `its volume ${inMemory.name} is a tmpfs, and would lose its contents`;
}
