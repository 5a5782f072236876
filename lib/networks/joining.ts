import { StowageError } from '../api/errors';
import { SWARM_SERVICE_LABEL } from '../host/labels';
import type { Container, HostSnapshot, Network } from '../host/model';
import { findNetwork } from '../host/relations';

export type MembershipChange = { container: string; network: string } & (
  { action: 'connect'; aliases: string[] } | { action: 'disconnect' }
);

export const takesContainers = ({ driver, scope, attachable }: Network): boolean =>
  driver !== 'host' && driver !== 'null' && (scope !== 'swarm' || attachable);

const refusal = (message: string, hint?: string): StowageError =>
  new StowageError(409, 'cannot_change_membership', message, hint);

function whyNotConnect(container: Container, network: Network, aliases: string[]): StowageError | undefined {
  const { name, endpoints } = container;
  if (endpoints.some((endpoint) => endpoint.network === network.name))
    return refusal(`${name} is on ${network.name} already.`);
  if (endpoints.some((endpoint) => endpoint.network === 'none')) {
    return refusal(`${name} is on the network none, which excludes all others.`, 'Disconnect it from none first.');
  }
  if (!takesContainers(network)) {
    return refusal(
      network.scope === 'swarm'
        ? `Only services can join ${network.name}, which is not attachable.`
        : `A container gets the network mode ${network.name} only when it is created.`,
    );
  }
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
  const service = labels[SWARM_SERVICE_LABEL];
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
  const network = findNetwork(host, change.network);
  return network ? whyNotConnect(container, network, change.aliases) : noSuchNetwork(change.network);
}

export const noSuchNetwork = (name: string): StowageError =>
  new StowageError(404, 'no_such_network', `There is no network named ${name}.`, '`docker network ls` lists them.');
