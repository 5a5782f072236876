import { byName } from './live';
import type { Container, HostSnapshot } from './model';
import { namespaceOwner, networkMembers, volumeUses } from './relations';

export interface Neighbour {
  container: Container;
  networks: string[];
  volumes: string[];
  /** One network stack for both: they reach each other on localhost. */
  sameNamespace: boolean;
}

/** The networks that carry a container's traffic, also where it has them through another container. */
export const networksOf = (host: HostSnapshot, container: Container): string[] =>
  (namespaceOwner(host, container)?.endpoints ?? [])
    .map(({ network }) => network)
    .filter((network) => network !== 'none');

export const volumesOf = ({ mounts }: Container): string[] => [
  ...new Set(mounts.filter(({ type }) => type === 'volume').map(({ source }) => source)),
];

/** Containers that are on a network only through a member's namespace, and so have no name or address of their own. */
export function networkGuests(host: HostSnapshot, network: string): { container: Container; owner: Container }[] {
  const members = new Set(networkMembers(host, network).map(({ container }) => container));
  return host.containers.flatMap((container) => {
    const owner = namespaceOwner(host, container);
    return owner && owner !== container && members.has(owner) ? [{ container, owner }] : [];
  });
}

/** The containers that share a network, a namespace or a volume with this one, stopped ones included. */
export function neighboursOf(host: HostSnapshot, subject: Container): Neighbour[] {
  const owner = namespaceOwner(host, subject);
  const networks = networksOf(host, subject);
  const volumes = volumesOf(subject);
  return host.containers
    .filter((container) => container.id !== subject.id)
    .sort(byName)
    .map((container) => ({
      container,
      networks: networksOf(host, container).filter((network) => networks.includes(network)),
      volumes: volumes.filter((volume) => volumeUses(host, volume).some((use) => use.container === container)),
      sameNamespace: owner !== undefined && namespaceOwner(host, container) === owner,
    }))
    .filter((shared) => shared.sameNamespace || shared.networks.length > 0 || shared.volumes.length > 0);
}
