import type { Container, HostSnapshot } from '@/lib/host/model';
import { findContainer } from '@/lib/host/relations';
import { requireContainer } from '@/lib/reach/predict';
import type { Host } from '../host/host';

/** The container, and the snapshot that it is part of. */
export async function locateContainer(host: Host, name: string): Promise<[Container, HostSnapshot]> {
  const known = await host.snapshot();
  // It may be newer than the last event.
  const snapshot = findContainer(known, name) ? known : await host.freshSnapshot();
  return [requireContainer(snapshot, name), snapshot];
}
