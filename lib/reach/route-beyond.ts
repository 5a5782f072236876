import type { Container, HostSnapshot, Network } from '../host/model';
import { isOnline } from '../host/relations';
import { firstAddress, inSubnet, isWildcard } from './addresses';
import { startFix } from './fixes';
import { joinFix } from './join';
import type { Route } from './model';
import { attachmentTo, hasWayOut, type Stack } from './stack';

export const foreignDriver = ({ name, driver }: Network): Omit<Route, 'targets'> => ({
  carries: null,
  code: 'foreign_driver',
  why: `${name} is a ${driver} network, whose traffic depends on equipment and rules outside Docker`,
});

/** The host's own addresses lead to published ports, and to programs that Stowage cannot see. */
export function toHost(host: HostSnapshot, source: Stack, address: string, port: number | null): Route {
  const published = host.containers
    .filter(isOnline)
    .flatMap((container) =>
      container.ports
        .filter(({ hostPort, protocol }) => hostPort === port && protocol === 'tcp')
        .map(({ hostAddress }) => ({ container, hostAddress })),
    );
  const open = published.find(({ hostAddress }) => isWildcard(hostAddress) || hostAddress === address);
  if (open) {
    const why = `${open.container.name} publishes port ${port} on the host`;
    if (source.mode === 'host') return { carries: true, code: 'published_port', why, targets: [open.container] };
    return {
      carries: null,
      code: 'published_port',
      why: `${why}, so it depends on the host's firewall`,
      targets: [open.container],
    };
  }
  if (published[0]) {
    const { container, hostAddress } = published[0];
    const why = `${container.name} publishes port ${port} on the host's ${hostAddress} only`;
    return {
      carries: false,
      code: 'published_elsewhere',
      why,
      targets: [container],
      fix: joinFix(host, source, container),
    };
  }
  if (source.mode === 'host')
    return {
      carries: true,
      code: 'host',
      why: `${source.owner.name} uses the host's network, and ${address} is the host`,
      targets: [source.container],
    };
  return {
    carries: null,
    code: 'host',
    why: `${address} is the host, whose firewall and programs Stowage cannot see`,
    targets: [],
  };
}

/** For an address that no running container or service has. */
export function toUnheld(host: HostSnapshot, source: Stack, address: string, port: number | null): Route {
  const holds = ({ subnets }: Network): boolean => subnets.some(({ cidr }) => inSubnet(address, cidr));
  const network = source.attachments.map((each) => each.network).find(holds) ?? host.networks.find(holds);
  const targets: Container[] = [];
  if (!hasWayOut(source) && !(network && attachmentTo(source, network.name))) {
    return {
      carries: false,
      code: 'internal_network',
      why: `${source.owner.name} is on internal networks only, with no way out`,
      targets,
    };
  }
  if (!network)
    return { carries: null, code: 'outside_address', why: `${address} is outside Docker's networks`, targets };
  if (network.driver === 'overlay')
    return {
      carries: null,
      code: 'other_node',
      why: `nothing here has ${address}, but a container on another Swarm node may`,
      targets,
    };
  if (network.driver !== 'bridge') return { ...foreignDriver(network), targets };
  // The engine leaves out the gateway of a subnet that was given without one; it is then the first address.
  const isGateway = network.subnets.some(({ cidr, gateway }) => (gateway ?? firstAddress(cidr)) === address);
  if (isGateway) return toHost(host, source, address, port);
  const stopped = host.containers.find(({ endpoints }) =>
    endpoints.some(({ staticAddresses }) => staticAddresses.includes(address)),
  );
  if (stopped)
    return {
      carries: false,
      code: 'target_stopped',
      why: `${stopped.name}, whose address that is, is not running`,
      fix: startFix(stopped),
      targets: [stopped],
    };
  const fix = { summary: 'Use a name: addresses change when containers restart.' };
  return {
    carries: false,
    code: 'no_such_address',
    why: `no running container has ${address} on ${network.name}`,
    fix,
    targets,
  };
}
