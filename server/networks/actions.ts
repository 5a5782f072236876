import type { Network } from '@/lib/host/model';
import { findNetwork } from '@/lib/host/relations';
import { effectsOf, type Effects } from '@/lib/networks/effects';
import { noSuchNetwork, whyNot, type MembershipChange } from '@/lib/networks/joining';
import { aliasProblem, nameProblem, removalProblem, subnetProblem } from '@/lib/networks/rules';
import type { NewNetwork } from '@/lib/networks/schemas';
import { isIpv6 } from '@/lib/reach/addresses';
import { requireContainer } from '@/lib/reach/predict';
import { readNetworkDefinition } from '../engine/network-definition';
import { connectContainer, createNetwork, disconnectContainer, removeNetwork } from '../engine/networks';
import type { Host } from '../host/host';
import { keepNetwork, whileKept } from '../trash/keep';

function refuse(problem: Error | undefined): void {
  if (problem) throw problem;
}

export async function addNetwork(host: Host, { name, subnet, internal }: NewNetwork): Promise<{ network?: Network }> {
  const snapshot = await host.freshSnapshot();
  refuse(nameProblem(snapshot, name) ?? (subnet ? subnetProblem(snapshot, subnet) : undefined));
  await createNetwork(await host.engine(), {
    Name: name,
    Driver: 'bridge',
    Internal: internal,
    ...(subnet && { EnableIPv6: isIpv6(subnet), IPAM: { Driver: 'default', Config: [{ Subnet: subnet }] } }),
  });
  return { network: findNetwork(await host.freshSnapshot(), name) };
}

/** Its settings go to the trash first. */
export async function deleteNetwork(host: Host, name: string): Promise<{ removed: string; trashId?: string }> {
  const snapshot = await host.freshSnapshot();
  const network = findNetwork(snapshot, name);
  if (!network) throw noSuchNetwork(name);
  refuse(removalProblem(snapshot, network));
  const engine = await host.engine();
  const definition = await readNetworkDefinition(engine, network.id);
  const kept = definition && (await keepNetwork(host, definition));
  await whileKept(kept, () => removeNetwork(engine, network.id));
  await host.freshSnapshot();
  return { removed: name, trashId: kept?.id };
}

/** Connects or disconnects a container, or with `preview` only says what that would do. */
export async function changeMembership(
  host: Host,
  change: MembershipChange,
  preview: boolean,
): Promise<Effects & { applied: boolean }> {
  const snapshot = await host.freshSnapshot();
  const container = requireContainer(snapshot, change.container);
  refuse(
    (change.action === 'connect' ? aliasProblem(change.aliases) : undefined) ?? whyNot(snapshot, container, change),
  );
  const effects = effectsOf(snapshot, container, change);
  if (preview) return { ...effects, applied: false };
  const engine = await host.engine();
  // By name: the engine files a stopped container's endpoint under whatever it is given.
  if (change.action === 'connect') await connectContainer(engine, change.network, container.id, change.aliases);
  else await disconnectContainer(engine, change.network, container.id, !findNetwork(snapshot, change.network));
  // For a stopped container the engine sends no event.
  await host.freshSnapshot();
  return { ...effects, applied: true };
}
