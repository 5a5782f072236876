import type { Container, HostSnapshot, Service, Task } from '../host/model';
import { endpointAddresses, isOnline, perSnapshot } from '../host/relations';
import { readingsOf } from './dns-name';
import { attachmentTo, type Stack } from './stack';

/** Who has an address: a container here, a service (its virtual IP), or a service's task on another node. */
export interface Holder {
  network: string;
  container?: Container;
  service?: Service;
  task?: Task;
}

const holders = perSnapshot((host) => {
  const byAddress = new Map<string, Holder[]>();
  const add = (address: string, holder: Holder): unknown =>
    byAddress.set(address, [...(byAddress.get(address) ?? []), holder]);
  for (const container of host.containers.filter(isOnline)) {
    for (const endpoint of container.endpoints) {
      for (const address of endpointAddresses(endpoint)) add(address, { network: endpoint.network, container });
    }
  }
  for (const service of host.services) {
    for (const { network, virtualIp } of service.networks) if (virtualIp) add(virtualIp, { network, service });
    for (const task of service.tasks) {
      for (const { network, address } of task.addresses) add(address, { network, service, task });
    }
  }
  return byAddress;
});

/** Networks of different drivers can use the same addresses, and the source's own network wins. */
export function holderOf(host: HostSnapshot, source: Stack, address: string): Holder | undefined {
  const found = holders(host).get(address) ?? [];
  return found.find(({ network }) => attachmentTo(source, network)) ?? found[0];
}

/** The containers on this host that traffic to a holder ends in. */
export function containersBehind(host: HostSnapshot, { container, service, task }: Holder): Container[] {
  if (container) return [container];
  const tasks = task ? [task] : (service?.tasks ?? []);
  return host.containers.filter(({ id }) => tasks.some(({ containerId }) => containerId === id));
}

const namesakes = perSnapshot((host) => {
  const byName = new Map<string, Container[]>();
  for (const container of host.containers) {
    const { name, service, id, endpoints } = container;
    const names = [name, service ?? name, id.slice(0, 12), ...endpoints.flatMap((endpoint) => endpoint.names)];
    // A container in another's namespace reports that one's hostname.
    if (container.networkMode.kind === 'networks') names.push(container.hostname);
    for (const each of new Set(names.map((text) => text.toLowerCase()))) {
      byName.set(each, [...(byName.get(each) ?? []), container]);
    }
  }
  return byName;
});

/** The containers that someone in `source` probably means by a name, whether or not it resolves; the likeliest first. */
export function containersCalled(host: HostSnapshot, source: Container, name: string): Container[] {
  const isNetwork = (suffix: string): boolean => host.networks.some((each) => each.name.toLowerCase() === suffix);
  const reading = readingsOf(name.toLowerCase().replace(/\.$/, '')).find(
    ({ base, suffix }) => namesakes(host).has(base) && (!suffix || isNetwork(suffix)),
  );
  const rank = (each: Container): number => 2 * Number(each.project === source.project) + Number(isOnline(each));
  return [...(namesakes(host).get(reading?.base ?? '') ?? [])].sort((a, b) => rank(b) - rank(a));
}

export function serviceCalled(host: HostSnapshot, name: string): Service | undefined {
  const wanted = name.toLowerCase().replace(/^tasks\./, '');
  return host.services.find((service) =>
    [service.name, ...service.networks.flatMap(({ aliases }) => aliases)].some((each) => each.toLowerCase() === wanted),
  );
}
