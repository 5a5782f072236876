import { subnetsOverlap } from '../../reach/addresses';
import { aboutNetwork, rule } from '../rule';

export const overlappingSubnets = rule({
  id: 'overlapping-subnets',
  title: 'Overlapping subnets',
  needs: [],
  *check(host) {
    // A network made with `--config-only` has the driver null, and only lends its subnet to another.
    const pools = host.networks
      .filter(({ driver }) => driver !== 'null')
      .flatMap((network) => network.subnets.map((subnet) => ({ network, ...subnet })));
    for (const [index, a] of pools.entries()) {
      for (const b of pools.slice(index + 1)) {
        if (a.network === b.network || !subnetsOverlap(a.cidr, b.cidr)) continue;
        // Two networks on one LAN, each with its own share of it.
        const onLan = [a, b].every(({ network }) => /^(mac|ip)vlan$/.test(network.driver));
        if (onLan && a.range && b.range && !subnetsOverlap(a.range, b.range)) continue;
        yield {
          severity: 'warning',
          about: [a.network, b.network].map(aboutNetwork),
          key: [a.network.name, b.network.name, a.cidr],
          message: `The subnet \`${a.cidr}\` of ${a.network.name} overlaps \`${b.cidr}\` of ${b.network.name}. An address can exist twice, and a container on both sends some traffic the wrong way.`,
          fix: 'Recreate one of them with a `--subnet` that no other network uses.',
        };
      }
    }
  },
});
