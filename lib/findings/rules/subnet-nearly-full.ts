import { isOnline, networkMembers } from '../../host/relations';
import type { Subnet } from '../../host/model';
import { firstAddress, inSubnet, isIpv6 } from '../../reach/addresses';
import { aboutNetwork, rule } from '../rule';

const NEARLY_FULL = 0.8;

/** Less the subnet's own address, its broadcast address and the gateway, where the range holds them. */
function capacityOf({ cidr, range, gateway }: Subnet): number {
  const size = 2 ** (32 - Number((range ?? cidr).split('/')[1]));
  if (!range || range === cidr) return size - 3;
  return (
    size - Number(inSubnet(cidr.replace(/\/.*/, ''), range)) - Number(inSubnet(gateway ?? firstAddress(range), range))
  );
}

export const subnetNearlyFull = rule({
  id: 'subnet-nearly-full',
  title: 'Subnet nearly full',
  needs: [],
  *check(host) {
    for (const network of host.networks) {
      const subnets = network.subnets.filter(({ cidr }) => !isIpv6(cidr));
      const capacity = subnets.reduce((sum, subnet) => sum + capacityOf(subnet), 0);
      const ofSwarm = host.services.flatMap(({ networks, tasks }) => [
        ...networks.filter((each) => each.network === network.name).map(({ virtualIp }) => virtualIp),
        ...tasks.flatMap(({ addresses }) =>
          addresses.filter((each) => each.network === network.name).map(({ address }) => address),
        ),
      ]);
      const members = networkMembers(host, network.name);
      const taken = [...new Set([...members.map(({ endpoint }) => endpoint.ipv4), ...ofSwarm])].filter(
        (address) => address && subnets.some(({ cidr, range }) => inSubnet(address, range ?? cidr)),
      ).length;
      if (capacity <= 0 || taken < capacity * NEARLY_FULL) continue;
      const stopped = members.filter(({ container }) => !isOnline(container)).length;
      yield {
        severity: 'warning',
        about: [aboutNetwork(network)],
        key: [network.name],
        message: `${network.name} has handed out ${taken} of the ${capacity} addresses in \`${subnets.map(({ cidr, range }) => range ?? cidr).join(', ')}\`${stopped > 0 ? `, and its stopped members need ${stopped} more` : ''}. A container that finds none cannot start.`,
        fix: 'Recreate the network with a larger `--subnet`, or move some containers to another.',
      };
    }
  },
});
