import type { Container, HostSnapshot, Network } from '../host/model';
import { findNetwork } from '../host/relations';
import { isIpv6, isLoopback, isWildcard } from './addresses';
import { docker, startFix } from './fixes';
import { containersBehind, holderOf, type Holder } from './holders';
import { joinFix } from './join';
import { cutOff, networkList } from './missing-name';
import type { Route } from './model';
import { foreignDriver, toHost, toUnheld } from './route-beyond';
import { attachmentTo, blocksNeighbours, hasWayOut, isDockerBefore, type Stack } from './stack';

type Finding = Omit<Route, 'targets'>;

const unfiltered = (host: HostSnapshot, address: string): boolean => isIpv6(address) && isDockerBefore(host, 27);
const IPV6_UNFILTERED: Finding = {
  carries: null,
  code: 'ipv6_unfiltered',
  why: 'IPv4 is blocked between them, but before Docker 27 IPv6 is filtered only if the daemon has ip6tables on',
};

const gatewayMode = ({ options }: Network, address: string): string =>
  options[`com.docker.network.bridge.gateway_mode_ipv${isIpv6(address) ? 6 : 4}`] ?? 'nat';

function onSharedNetwork(
  host: HostSnapshot,
  source: Stack,
  network: Network,
  target: Container,
  address: string,
  port: number | null,
): Finding {
  if (network.driver !== 'bridge' && network.driver !== 'overlay') return foreignDriver(network);
  const linked =
    network.builtIn &&
    source.owner.links.some(({ container }) => container === target.name) &&
    (port === null || target.exposedPorts.includes(`${port}/tcp`));
  if (!blocksNeighbours(network) || linked)
    return { carries: true, code: 'shared_network', why: `both are on ${network.name}` };
  if (unfiltered(host, address)) return IPV6_UNFILTERED;
  const why = `${network.name} has enable_icc=false, which drops all traffic between its containers`;
  const other = source.attachments.find(
    (each) =>
      !blocksNeighbours(each.network) &&
      target.endpoints.some((endpoint) => endpoint.network === each.network.name && endpoint.names.length > 0),
  );
  const fix = other
    ? { summary: `Use ${target.name}.${other.network.name}, which goes over ${other.network.name}.` }
    : joinFix(host, source, target);
  // The blocked network may still be the first to answer for the name.
  const summary = other
    ? fix.summary
    : `${fix.summary} Then use ${target.name}.${fix.connect?.network ?? 'NETWORK'}, naming that network.`;
  return { carries: false, code: 'icc_disabled', why, fix: { ...fix, summary } };
}

function acrossNetworks(
  host: HostSnapshot,
  source: Stack,
  network: Network,
  target: Container,
  address: string,
): Finding {
  const mode = gatewayMode(network, address);
  if (source.mode === 'host' && network.driver === 'bridge' && mode !== 'isolated') {
    return {
      carries: true,
      code: 'from_host',
      why: `${source.owner.name} uses the host's network, which has a route to ${network.name}`,
    };
  }
  if (hasWayOut(source) && !network.internal) {
    if (network.driver !== 'bridge' && network.driver !== 'overlay') return foreignDriver(network);
    if (mode !== 'nat')
      return {
        carries: null,
        code: 'gateway_mode',
        why: `${network.name} has gateway mode ${mode}, which opens some ports to other networks`,
      };
    if (host.engine.product === 'Podman')
      return {
        carries: null,
        code: 'not_isolated',
        why: 'they share no network, but Podman isolates networks only on request',
      };
  }
  if (unfiltered(host, address) && (source.mode === 'host' || source.attachments.some(({ endpoint }) => endpoint.ipv6)))
    return IPV6_UNFILTERED;
  const shared = target.endpoints.find((endpoint) => attachmentTo(source, endpoint.network));
  if (shared) {
    const why = `${address} is the address of ${target.name} on ${network.name}, which ${source.owner.name} is not on`;
    return {
      carries: false,
      code: 'wrong_address',
      why,
      fix: { summary: `Use ${shared.names[0] ?? shared.ipv4}, on ${shared.network}.` },
    };
  }
  const why = `they share no network (${source.owner.name} is on ${source.mode === 'host' ? "the host's" : networkList(source)}; ${address} is on ${network.name})`;
  return { carries: false, code: 'no_shared_network', why, fix: joinFix(host, source, target) };
}

function toService(source: Stack, { network, service, task }: Holder, local: Container[]): Finding {
  const name = service?.name ?? '';
  if (!attachmentTo(source, network))
    return {
      carries: false,
      code: 'no_shared_network',
      why: `${source.owner.name} is not on ${network}, where the service ${name} has that address`,
    };
  const running = (task ? [task] : (service?.tasks ?? [])).filter(({ state }) => state === 'running');
  if (running.length === 0) {
    const fix = { summary: 'Find out why no task runs.', command: docker('service', 'ps', '--no-trunc', name) };
    return { carries: false, code: 'no_tasks', why: `the service ${name} has no running task there`, fix };
  }
  const remote = running.find(({ containerId }) => !local.some(({ id }) => id === containerId));
  if (remote)
    return {
      carries: null,
      code: 'other_node',
      why: `both are on ${network}, but ${remote.name} runs on ${remote.node}, and Stowage cannot see the path between nodes`,
    };
  return {
    carries: true,
    code: 'shared_network',
    why: `both are on ${network}, where the service ${name} has a virtual IP`,
  };
}

/** Whether packets from the source get to an address, and to whom. */
export function routeTo(host: HostSnapshot, source: Stack, address: string, port: number | null): Route {
  const self = { carries: true, targets: [source.container] };
  if (isLoopback(address) || isWildcard(address)) {
    if (source.mode === 'host') return toHost(host, source, address, port);
    return {
      ...self,
      code: 'localhost',
      why: `that is ${source.container.name} itself, not the host or another container`,
    };
  }
  const holder = holderOf(host, source, address);
  const targets = holder ? containersBehind(host, holder) : [];
  if (source.mode === 'none' || source.mode === 'lost')
    return { carries: false, targets, ...cutOff(host, source, targets[0]) };
  const network = holder && findNetwork(host, holder.network);
  if (!holder || !network) return toUnheld(host, source, address, port);
  const target = holder.container;
  if (!target) return { ...toService(source, holder, targets), targets };
  if (target === source.owner) return { ...self, code: 'self', why: 'that is its own address' };
  const route = attachmentTo(source, network.name)
    ? onSharedNetwork(host, source, network, target, address, port)
    : acrossNetworks(host, source, network, target, address);
  if (route.carries === false || target.state !== 'paused') return { ...route, targets };
  const why = `${target.name} is paused, so a connection may open but nothing answers`;
  return { carries: false, code: 'target_paused', why, fix: startFix(target), targets };
}
