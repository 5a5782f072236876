import { posix } from 'node:path';
import { byName } from '@/lib/host/live';
import type { Container, Endpoint, Link, NetworkMode, PublishedPort } from '@/lib/host/model';
import { hasDns } from './network';
import type { ContainerReply, EndpointReply } from './replies';

export function toNetworkMode(mode: string): NetworkMode {
  if (mode.startsWith('container:')) return { kind: 'container', target: mode.slice('container:'.length) };
  return { kind: mode === 'host' || mode === 'none' ? mode : 'networks' };
}

/** Written as `db`, `db:alias` or `/db:/web/alias`. */
export function toLink(text: string): Link {
  const [container = '', alias = container] = text.split(':');
  return { container: posix.basename(container), alias: posix.basename(alias) };
}

/** Written as `name:address` or `name=address`; an IPv6 address holds colons of its own. */
export function toExtraHost(text: string): Container['extraHosts'][number] {
  const [, name = text, address = ''] = /^([^:=]+)[:=]\[?(.*?)\]?$/.exec(text) ?? [];
  return { name, address };
}

function dnsNames({ Id, Name, Config }: ContainerReply, endpoint: EndpointReply): string[] {
  // Missing before API 1.44, and until the first start. The engine registers the same names either way.
  const names = endpoint.DNSNames?.length
    ? endpoint.DNSNames
    : [Name.slice(1), ...(endpoint.Aliases ?? []), Id.slice(0, 12), Config.Hostname ?? ''];
  return [...new Set(names)].filter(Boolean);
}

function toEndpoint(container: ContainerReply, network: string, reply: EndpointReply): Endpoint {
  return {
    network,
    networkId: reply.NetworkID ?? '',
    ipv4: reply.IPAddress || null,
    ipv6: reply.GlobalIPv6Address || null,
    staticAddresses: [reply.IPAMConfig?.IPv4Address, reply.IPAMConfig?.IPv6Address].flatMap((ip) => ip || []),
    gateway: reply.Gateway || null,
    gatewayPriority: reply.GwPriority ?? 0,
    // Before API 1.45 the engine adds the short id to the aliases.
    aliases: [...new Set(reply.Aliases)].filter((alias) => alias !== container.Id.slice(0, 12)),
    names: hasDns(network) ? dnsNames(container, reply) : [],
    links: (reply.Links ?? []).map(toLink),
  };
}

export function toEndpoints(container: ContainerReply): Endpoint[] {
  return Object.entries(container.NetworkSettings?.Networks ?? {})
    .map(([name, reply]) => ({ name, reply }))
    .sort(byName)
    .map(({ name, reply }) => toEndpoint(container, name, reply));
}

/** What is bound now; for a container that is not running, what it will ask for. */
export function toPorts({ State, HostConfig, NetworkSettings }: ContainerReply): PublishedPort[] {
  const holdsPorts = State.Status === 'running' || State.Status === 'paused';
  const bindings = holdsPorts ? NetworkSettings?.Ports : HostConfig.PortBindings;
  return Object.entries(bindings ?? {}).flatMap(([port, bound]) => {
    const [containerPort, protocol = 'tcp'] = port.split('/');
    return (bound ?? []).map(({ HostIp, HostPort }) => ({
      containerPort: Number(containerPort),
      protocol,
      hostAddress: HostIp || '0.0.0.0',
      hostPort: Number(HostPort) || null,
    }));
  });
}
