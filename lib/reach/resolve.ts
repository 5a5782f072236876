import type { Container, HostSnapshot } from '../host/model';
import { isIpv6, parseAddress } from './addresses';
import { fitsDns, readingsOf } from './dns-name';
import { hostsEntries, type HostsEntry } from './hosts-file';
import { zoneOf } from './records';
import { isDockerBefore, stackOf, type Attachment, type Stack } from './stack';

export interface Resolution {
  origin: HostsEntry['origin'] | 'address' | 'dns';
  /** IPv4 first. For the container's own hostname, /etc/hosts may hold only some of them. */
  addresses: string[];
  /** The network whose DNS answered. */
  network?: string;
}

function askDns(host: HostSnapshot, attachments: Attachment[], name: string, ipv6: boolean): Resolution | undefined {
  for (const { base, suffix } of readingsOf(name)) {
    const candidates = attachments.filter(({ network }) => network.hasDns && (!suffix || network.name === suffix));
    for (const throughLink of [true, false]) {
      for (const { endpoint, network } of candidates) {
        const link = endpoint.links.find(({ alias }) => alias === base);
        // A link's alias hides the same name on its own network, even while the linked container is away.
        if (throughLink !== (link !== undefined)) continue;
        const held = [...(zoneOf(host, network.name).get((link?.container ?? base).toLowerCase()) ?? [])];
        const addresses = held.filter((address) => isIpv6(address) === ipv6);
        // From Docker 28 the first network that has the name also answers for the family that it lacks.
        const answers = addresses.length > 0 || (held.length > 0 && !isDockerBefore(host, 28));
        if (answers) return { origin: link ? 'link' : 'dns', addresses, network: network.name };
      }
    }
  }
  return undefined;
}

function fromDns(host: HostSnapshot, { attachments, owner }: Stack, name: string): Resolution | undefined {
  const searched = owner.dnsSearch.map((domain) => `${name}.${domain}`);
  for (const query of name.endsWith('.') ? [name.slice(0, -1)] : [name, ...searched]) {
    if (!fitsDns(query)) continue;
    // Each family is a question of its own, and another network may answer it.
    const answers = [false, true].flatMap((ipv6) => askDns(host, attachments, query, ipv6) ?? []);
    if (answers[0]) return { ...answers[0], addresses: answers.flatMap(({ addresses }) => addresses) };
  }
  return undefined;
}

/** What Docker makes of a name inside a container. Undefined where it has no answer; an outside server still may. */
export function resolveName(host: HostSnapshot, source: Container, name: string): Resolution | undefined {
  const address = parseAddress(name);
  if (address) return { origin: 'address', addresses: [address] };
  const stack = stackOf(host, source);
  const wanted = name.toLowerCase();
  const entries = hostsEntries(host, stack).filter(({ names }) => names.some((each) => each.toLowerCase() === wanted));
  if (!entries[0]) return fromDns(host, stack, name);
  const addresses = [...new Set(entries.flatMap((entry) => entry.addresses))];
  return { origin: entries[0].origin, addresses: addresses.sort((a, b) => Number(isIpv6(a)) - Number(isIpv6(b))) };
}
