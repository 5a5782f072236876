import type { ContainerState, Network, Service } from '@/lib/host/model';
import { endpointAddresses, networkMembers } from '@/lib/host/relations';
import { publishedPorts, type PortRow } from '@/lib/networks/ports';
import type { Host } from '../host/host';

interface ListedNetwork extends Network {
  members: { container: string; state: ContainerState; addresses: string[]; names: string[] }[];
}

export async function listNetworks(host: Host): Promise<{ networks: ListedNetwork[] }> {
  const snapshot = await host.snapshot();
  const networks = snapshot.networks.map((network) => ({
    ...network,
    members: networkMembers(snapshot, network.name).map(({ container, endpoint }) => ({
      container: container.name,
      state: container.state,
      addresses: endpointAddresses(endpoint),
      names: endpoint.names,
    })),
  }));
  return { networks };
}

export const listPorts = async (host: Host): Promise<{ ports: PortRow[] }> => ({
  ports: publishedPorts(await host.snapshot()),
});

export const listServices = async (host: Host): Promise<{ services: Service[] }> => ({
  services: (await host.snapshot()).services,
});
