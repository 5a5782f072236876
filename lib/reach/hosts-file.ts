import type { HostSnapshot } from '../host/model';
import { endpointAddresses, findContainer, findNetwork } from '../host/relations';
import { firstAddress, isIpv6, parseAddress } from './addresses';
import { type Stack } from './stack';

export interface HostsEntry {
  origin: 'localhost' | 'extra_hosts' | 'hostname' | 'link';
  names: string[];
  addresses: string[];
}

/** What `host-gateway` stands for, unless the daemon was told otherwise. */
const hostGateway = (host: HostSnapshot): string[] =>
  (findNetwork(host, 'bridge')?.subnets ?? []).flatMap(({ cidr, gateway }) =>
    isIpv6(cidr) ? [] : (gateway ?? firstAddress(cidr)),
  );

/** The /etc/hosts that Docker writes for a namespace. */
export function hostsEntries(host: HostSnapshot, { owner, attachments }: Stack): HostsEntry[] {
  const { hostname, domainName } = owner;
  const links = owner.links.flatMap(({ container, alias }): HostsEntry[] => {
    const linked = findContainer(host, container);
    const endpoint = linked?.endpoints.find(({ network }) => network === 'bridge');
    if (!linked || !endpoint) return [];
    return [{ origin: 'link', names: [alias, linked.hostname, linked.name], addresses: endpointAddresses(endpoint) }];
  });
  const entries: HostsEntry[] = [
    { origin: 'localhost', names: ['localhost'], addresses: ['127.0.0.1', '::1'] },
    { origin: 'localhost', names: ['ip6-localhost', 'ip6-loopback'], addresses: ['::1'] },
    ...owner.extraHosts.map(({ name, address }): HostsEntry => {
      const addresses = address === 'host-gateway' ? hostGateway(host) : [parseAddress(address) ?? address];
      return { origin: 'extra_hosts', names: [name], addresses };
    }),
    ...links,
    {
      origin: 'hostname',
      names: domainName ? [hostname, `${hostname}.${domainName}`] : [hostname],
      addresses: attachments.flatMap(({ endpoint }) => endpointAddresses(endpoint)),
    },
  ];
  return entries.filter(({ addresses }) => addresses.length > 0);
}
