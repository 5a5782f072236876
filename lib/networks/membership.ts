import { StowageError } from '../api/errors';
import type { Container, Endpoint, HostSnapshot, Network } from '../host/model';
import { knownName } from '../reach/known-names';
import { pairReach, type Reach } from '../reach/pairs';
import { zoneOf } from '../reach/records';
import { attachmentTo, isOnline, stackOf } from '../reach/stack';

export type MembershipChange = { container: string; network: string } & (
  { action: 'connect'; aliases: string[] } | { action: 'disconnect' }
);

export interface Effects {
  pairs: { from: string; to: string; before: Reach; after: Reach }[];
  /** Names that resolve now, and would lead to other containers. */
  names: { from: string; name: string; before: string[]; after: string[] }[];
}

const refusal = (message: string, hint?: string): StowageError =>
  new StowageError(409, 'cannot_change_membership', message, hint);

function whyNotConnect(container: Container, network: Network, aliases: string[]): StowageError | undefined {
  const { name, endpoints } = container;
  if (endpoints.some((endpoint) => endpoint.network === network.name))
    return refusal(`${name} is on ${network.name} already.`);
  if (endpoints.some((endpoint) => endpoint.network === 'none')) {
    return refusal(`${name} is on the network none, which excludes all others.`, 'Disconnect it from none first.');
  }
  if (network.driver === 'host' || network.driver === 'null')
    return refusal(`A container gets the network mode ${network.name} only when it is created.`);
  if (network.scope === 'swarm' && !network.attachable)
    return refusal(`Only services can join ${network.name}, which is not attachable.`);
  return aliases.length > 0 && !network.hasDns
    ? refusal(`${network.name} has no DNS, so it takes no aliases.`)
    : undefined;
}

/** Why a container can neither join nor leave any network. */
export function whyFixed({ name, networkMode, labels }: Container): StowageError | undefined {
  if (networkMode.kind === 'container')
    return refusal(`${name} uses another container's networks.`, 'Change that container instead.');
  if (networkMode.kind === 'host')
    return refusal(`${name} uses the host's network, which only recreating it can change.`);
  const service = labels['com.docker.swarm.service.name'];
  return service ? refusal(`${name} is a task of the service ${service}.`, 'Use `docker service update`.') : undefined;
}

/** Why the change cannot be made; undefined if it can. */
export function whyNot(host: HostSnapshot, container: Container, change: MembershipChange): StowageError | undefined {
  const fixed = whyFixed(container);
  if (fixed) return fixed;
  if (change.action === 'disconnect') {
    const member = container.endpoints.some(({ network }) => network === change.network);
    return member ? undefined : refusal(`${container.name} is not on ${change.network}.`);
  }
  const network = host.networks.find(({ name }) => name === change.network);
  return network ? whyNotConnect(container, network, change.aliases) : noSuchNetwork(change.network);
}

export const noSuchNetwork = (name: string): StowageError =>
  new StowageError(404, 'no_such_network', `There is no network named ${name}.`, '`docker network ls` lists them.');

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
  const network = host.networks.find(({ name }) => name === change.network);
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
