import type { Network } from '../../host/model';
import { isActive } from '../../host/relations';
import { firstAddress, inSubnet, parseAddress } from '../../reach/addresses';
import { holderOf } from '../../reach/holders';
import { stackOf } from '../../reach/stack';
import { connections } from '../connections';
import { aboutContainer, rule } from '../rule';

// On macvlan and ipvlan, the subnet also holds machines that Docker knows nothing of.
const handsOut = ({ driver, subnets }: Network, address: string): boolean =>
  driver === 'bridge' &&
  subnets.some(({ cidr, gateway }) => inSubnet(address, cidr) && address !== (gateway ?? firstAddress(cidr)));

export const hardCodedAddress = rule({
  id: 'hard-coded-address',
  title: "Variable holds a container's address",
  needs: ['settings'],
  *check(host, { settings }) {
    const fixed = new Set(
      host.containers.flatMap(({ endpoints }) => endpoints.flatMap(({ staticAddresses }) => staticAddresses)),
    );
    for (const { container, variable, evidence, host: text } of connections(host, settings)) {
      const address = parseAddress(text);
      if (!address || fixed.has(address) || !isActive(container.state)) continue;
      const holder = holderOf(host, stackOf(host, container), address)?.container;
      const network = host.networks.find((each) => handsOut(each, address));
      if (!holder && !network) continue;
      yield {
        severity: 'warning',
        about: [...new Set([container, holder ?? container])].map(aboutContainer),
        key: [container.name, variable],
        message: `${evidence}, ${holder ? `the address that ${holder.name} has for now` : `an address on ${network?.name} that no running container has`}. Docker hands out addresses anew at each start.`,
        fix: `Use ${holder ? `the name \`${holder.service ?? holder.name}\`` : "the container's name"}, on a network of your own that both are on.`,
      };
    }
  },
});
