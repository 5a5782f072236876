import type { HostSnapshot, Service } from '../host/model';
import { endpointAddresses, isOnline, perSnapshot } from '../host/relations';

/** Addresses by lower-case name. */
export type Zone = Map<string, Set<string>>;

const taskAddresses = ({ tasks }: Service, network: string): string[] =>
  tasks
    .filter(({ state }) => state === 'running')
    .flatMap(({ addresses }) => addresses.filter((each) => each.network === network).map(({ address }) => address));

const zones = perSnapshot((host) => {
  const byNetwork = new Map<string, Zone>();
  const add = (network: string, names: string[], addresses: string[]): void => {
    if (addresses.length === 0 || network === 'ingress') return;
    const zone: Zone = byNetwork.get(network) ?? new Map<string, Set<string>>();
    byNetwork.set(network, zone);
    for (const name of names.map((each) => each.toLowerCase())) {
      zone.set(name, new Set([...(zone.get(name) ?? []), ...addresses]));
    }
  };
  for (const { endpoints } of host.containers.filter(isOnline)) {
    for (const endpoint of endpoints) add(endpoint.network, endpoint.names, endpointAddresses(endpoint));
  }
  for (const service of host.services) {
    for (const { network, virtualIp, aliases } of service.networks) {
      const names = [service.name, ...aliases];
      const running = taskAddresses(service, network);
      // A service's name is registered with its first running task, and goes with its last.
      add(network, names, virtualIp && running.length > 0 ? [virtualIp] : running);
      add(
        network,
        names.map((name) => `tasks.${name}`),
        running,
      );
      for (const task of service.tasks)
        add(network, [task.name], taskAddresses({ ...service, tasks: [task] }, network));
    }
  }
  return byNetwork;
});

/** What Docker's DNS holds for one network right now. */
export const zoneOf = (host: HostSnapshot, network: string): Zone =>
  zones(host).get(network) ?? new Map<string, Set<string>>();
