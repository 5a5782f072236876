import { byName } from '../host/live';
import type { Container, HostSnapshot } from '../host/model';
import { containersBehind, holderOf } from './holders';
import { hostsEntries } from './hosts-file';
import { zoneOf } from './records';
import { resolveName, type Resolution } from './resolve';
import { stackOf } from './stack';

export interface KnownName extends Resolution {
  name: string;
  /** The containers on this host that it leads to. */
  containers: string[];
}

export function knownName(host: HostSnapshot, container: Container, name: string): KnownName | undefined {
  const resolution = resolveName(host, container, name);
  const behind = resolution?.addresses.flatMap((address) => {
    const holder = holderOf(host, stackOf(host, container), address);
    return holder ? containersBehind(host, holder).map((each) => each.name) : [];
  });
  return resolution && { ...resolution, name, containers: [...new Set(behind)].sort() };
}

/** Every name that Docker answers inside a container, leaving out localhost and the `name.network` forms. */
export function knownNames(host: HostSnapshot, container: Container): KnownName[] {
  const stack = stackOf(host, container);
  const names = new Set([
    ...hostsEntries(host, stack).flatMap((entry) => (entry.origin === 'localhost' ? [] : entry.names)),
    ...stack.attachments.flatMap(({ endpoint, network }) => [
      ...endpoint.links.map(({ alias }) => alias),
      ...zoneOf(host, network.name).keys(),
    ]),
  ]);
  return [...names].flatMap((name) => knownName(host, container, name) ?? []).sort(byName);
}
