import type { ContainerState, HostSnapshot, PublishedPort } from '../host/model';
import { isIpv6, isLoopback, isWildcard } from '../reach/addresses';

export type Exposure = 'all' | 'loopback' | 'address';

export interface PortRow extends Omit<PublishedPort, 'hostAddress'> {
  /** A container's name, or a Swarm service's. */
  owner: string;
  state: ContainerState | 'service';
  project: string | null;
  /** Both `0.0.0.0` and `::` where the engine bound both. */
  hostAddresses: string[];
  exposure: Exposure;
  /** Others that want the same port, and so cannot run at the same time. */
  collidesWith: string[];
}

export const exposureOf = (address: string): Exposure =>
  isWildcard(address) ? 'all' : isLoopback(address) ? 'loopback' : 'address';

const overlap = (a: string, b: string): boolean =>
  a === b || (isIpv6(a) === isIpv6(b) && (isWildcard(a) || isWildcard(b)));

function rowsOf(publisher: Pick<PortRow, 'owner' | 'state' | 'project'>, ports: PublishedPort[]): PortRow[] {
  const rows = new Map<string, PortRow>();
  for (const { hostAddress, ...port } of ports) {
    const exposure = exposureOf(hostAddress);
    const key = [port.hostPort, port.containerPort, port.protocol, exposure].join();
    const row = rows.get(key) ?? { ...publisher, ...port, hostAddresses: [], exposure, collidesWith: [] };
    row.hostAddresses.push(hostAddress);
    rows.set(key, row);
  }
  return [...rows.values()];
}

/** Every published port by number, those that stopped containers will ask for included. */
export function publishedPorts(host: HostSnapshot): PortRow[] {
  const rows = [
    ...host.containers
      // The engine ignores the ports of a container with no network of its own.
      .filter(({ networkMode }) => networkMode.kind !== 'host')
      .flatMap(({ name, state, project, ports }) => rowsOf({ owner: name, state, project }, ports)),
    ...host.services.flatMap(({ name, stack, ports }) =>
      rowsOf({ owner: name, state: 'service', project: stack }, ports),
    ),
  ];
  const byPort = new Map<string, PortRow[]>();
  for (const row of rows.filter(({ hostPort }) => hostPort !== null)) {
    const key = `${row.hostPort}/${row.protocol}`;
    const earlier = byPort.get(key) ?? [];
    for (const other of earlier) {
      if (other.owner === row.owner || !row.hostAddresses.some((a) => other.hostAddresses.some((b) => overlap(a, b))))
        continue;
      row.collidesWith.push(other.owner);
      other.collidesWith.push(row.owner);
    }
    byPort.set(key, [...earlier, row]);
  }
  return rows.sort((a, b) => (a.hostPort ?? 65_536) - (b.hostPort ?? 65_536));
}
