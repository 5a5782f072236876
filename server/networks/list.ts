import type { ContainerState, Network } from '@/lib/host/model';
import { endpointAddresses, networkMembers } from '@/lib/host/relations';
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
