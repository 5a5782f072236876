import type { Container, Endpoint, HostSnapshot, Network } from '../host/model';
import { findNetwork, isOnline } from '../host/relations';
import { knownName } from '../reach/known-names';
import { pairReach, type Reach } from '../reach/pairs';
import { zoneOf } from '../reach/records';
import { attachmentTo, stackOf } from '../reach/stack';
import type { MembershipChange } from './joining';

export interface Effects {
  pairs: { from: string; to: string; before: Reach; after: Reach }[];
  /** Names that resolve now, and would lead to other containers. */
  names: { from: string; name: string; before: string[]; after: string[] }[];
}

// Reserved addresses, which stand in for those that the engine will pick.
const [SOME_IPV4, SOME_IPV6] = ['240.0.0.1', '100::1'];

function futureEndpoint(container: Container, network: Network, aliases: string[]): Endpoint {
  const { name, id, hostname } = container;
  return {
    network: network.name,
    networkId: network.id,
    ipv4: isOnline(container) ? SOME_IPV4 : null,
    ipv6: isOnline(container) && network.ipv6 ? SOME_IPV6 : null,
    staticAddresses: [],
    gateway: null,
    gatewayPriority: 0,
    aliases,
    names: network.hasDns ? [name, ...aliases, id.slice(0, 12), hostname] : [],
    links: [],
  };
}

function hostAfter(host: HostSnapshot, container: Container, change: MembershipChange): HostSnapshot {
  const network = findNetwork(host, change.network);
  const endpoints = container.endpoints.filter((endpoint) => endpoint.network !== change.network);
  if (change.action === 'connect' && network) endpoints.push(futureEndpoint(container, network, change.aliases));
  return {
    ...host,
    containers: host.containers.map((each) => (each === container ? { ...container, endpoints } : each)),
  };
}

/** Which pairs gain or lose reach, and which names change their meaning. */
export function effectsOf(host: HostSnapshot, container: Container, change: MembershipChange): Effects {
  const after = hostAfter(host, container, change);
  const twins = host.containers.map((now, index) => ({ now, then: after.containers[index] ?? now }));
  const moved = twins.filter(({ now }) => stackOf(host, now).owner === container);
  const others = twins.filter((twin) => !moved.includes(twin));
  const pairs = moved
    .flatMap((a) => others.flatMap((b) => [[a, b] as const, [b, a] as const]))
    .map(([a, b]) => ({
      from: a.now.name,
      to: b.now.name,
      before: pairReach(host, a.now, b.now).reach,
      after: pairReach(after, a.then, b.then).reach,
    }))
    .filter((pair) => pair.before !== pair.after);

  const ownNames = [
    ...container.endpoints,
    ...(moved.find(({ now }) => now === container)?.then.endpoints ?? []),
  ].flatMap(({ names }) => names);
  const members = others.filter(({ now }) => attachmentTo(stackOf(host, now), change.network));
  const names = [...moved, ...members].flatMap((twin) => {
    const atStake = moved.includes(twin) ? [...zoneOf(host, change.network).keys(), ...ownNames] : ownNames;
    return [...new Set(twin.now.state === 'running' ? atStake : [])].flatMap((name) => {
      const [was, will] = [knownName(host, twin.now, name), knownName(after, twin.then, name)];
      const differs = was && will && was.containers.join() !== will.containers.join();
      return differs ? { from: twin.now.name, name, before: was.containers, after: will.containers } : [];
    });
  });
  return { pairs, names };
}
