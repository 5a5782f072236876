import ipaddr from 'ipaddr.js';
import { StowageError } from '../api/errors';
import { networkUsers } from '../cleanup/plan';
import { formatList } from '../format';
import type { HostSnapshot, Network, Service } from '../host/model';
import { findNetwork } from '../host/relations';
import { isIpv6, parseAddress, subnetsOverlap } from '../reach/addresses';

const NAME = /^[a-zA-Z0-9][\w.-]*$/;
const NAME_RULE = 'starts with a letter or digit, and goes on with letters, digits, dots, hyphens and underscores';
const MAX_NAME = 63;
const MAX_ALIASES = 20;

export function nameProblem(host: HostSnapshot, name: string): StowageError | undefined {
  if (!NAME.test(name) || name.length > MAX_NAME) {
    return new StowageError(400, 'bad_name', `A network's name ${NAME_RULE}, up to ${MAX_NAME} in all.`);
  }
  const taken = findNetwork(host, name);
  return taken ? new StowageError(409, 'network_exists', `There is a network named ${name} already.`) : undefined;
}

export function aliasProblem(aliases: string[]): StowageError | undefined {
  const bad = aliases.find((alias) => !NAME.test(alias) || alias.length > 253 || /[^.]{64}|\.\.|\.$/.test(alias));
  if (bad === undefined && aliases.length <= MAX_ALIASES) return undefined;
  const message =
    bad === undefined
      ? `Give at most ${MAX_ALIASES} aliases.`
      : `“${bad.slice(0, 80)}” would never resolve: an alias ${NAME_RULE}, with 1 to 63 between dots.`;
  return new StowageError(400, 'bad_alias', message);
}

export function subnetProblem(host: HostSnapshot, cidr: string): StowageError | undefined {
  const bad = (message: string): StowageError => new StowageError(400, 'bad_subnet', message);
  const [address = '', bits = '', ...rest] = cidr.split('/');
  if (!parseAddress(address) || !/^[1-9]\d*$/.test(bits) || rest.length > 0 || !ipaddr.isValidCIDR(cidr)) {
    return bad(`“${cidr}” is not a subnet. Write one like 10.20.0.0/24 or fd00:20::/64.`);
  }
  const family = isIpv6(cidr) ? ipaddr.IPv6 : ipaddr.IPv4;
  const base = family.networkAddressFromCIDR(cidr);
  for (const { name, subnets } of host.networks) {
    const other = subnets.find((subnet) => subnetsOverlap(subnet.cidr, cidr));
    if (other)
      return new StowageError(
        409,
        'subnet_overlaps',
        `${cidr} overlaps ${other.cidr}, the subnet of ${name}.`,
        'Choose another, or leave it empty and let Docker pick.',
      );
  }
  if (base.toString() !== parseAddress(address))
    return bad(`${cidr} is an address inside a subnet. The subnet is ${base.toString()}/${bits}.`);
  if (Number(bits) > (isIpv6(cidr) ? 126 : 30)) return bad(`${cidr} has no room for a gateway and a container.`);
  const unusable = ['unspecified', 'loopback', 'multicast', 'broadcast'].includes(base.range());
  return unusable
    ? bad(`${cidr} lies in the ${base.range()} range, where containers cannot have addresses.`)
    : undefined;
}

const servicesOn = (host: HostSnapshot, network: string): Service[] =>
  host.services.filter(({ networks }) => networks.some((endpoint) => endpoint.network === network));

/** Docker would remove the network of a stopped container, which could then never start again. */
export function removalProblem(host: HostSnapshot, network: Network): StowageError | undefined {
  const { name, builtIn } = network;
  if (builtIn) return new StowageError(409, 'network_built_in', `${name} belongs to the engine and cannot be removed.`);
  const users = [
    ...networkUsers(host, network).map((container) =>
      container.state === 'running' ? container.name : `${container.name} (${container.state})`,
    ),
    ...servicesOn(host, name).map((service) => `the service ${service.name}`),
  ];
  if (users.length === 0) return undefined;
  const named = users.length > 10 ? [...users.slice(0, 9), `${users.length - 9} more`] : users;
  const hint = 'Disconnect or remove them first. A stopped container cannot start without its networks.';
  return new StowageError(409, 'network_in_use', `${name} is needed by ${formatList(named)}.`, hint);
}
