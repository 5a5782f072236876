import { StowageError } from '@/lib/api/errors';
import type { Container, HostSnapshot } from '@/lib/host/model';
import { findContainer } from '@/lib/host/relations';
import type { Host } from '../host/host';

/** The container, and the snapshot that it is part of. */
export async function locateContainer(host: Host, name: string): Promise<[Container, HostSnapshot]> {
  const known = await host.snapshot();
  // It may be newer than the last event.
  const snapshot = findContainer(known, name) ? known : await host.freshSnapshot();
  const container = findContainer(snapshot, name);
  if (!container) throw new StowageError(404, 'no_such_container', `There is no container named ${name}.`);
  return [container, snapshot];
}
