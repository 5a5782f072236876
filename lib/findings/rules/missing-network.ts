import { SWARM_TASK_LABEL } from '../../host/labels';
import { findNetwork, isOnline, namespaceOwner } from '../../host/relations';
import { docker } from '../../reach/fixes';
import { aboutContainer, rule } from '../rule';

export const missingNetwork = rule({
  id: 'missing-network',
  title: 'Network of a stopped container is gone',
  needs: [],
  *check(host) {
    // Swarm never starts a task's container again.
    for (const container of host.containers.filter((each) => !isOnline(each) && !each.labels[SWARM_TASK_LABEL])) {
      const common = { severity: 'warning' as const, about: [aboutContainer(container)] };
      const recreate =
        container.service && `\`${docker('compose', 'up', '-d', '--force-recreate', container.service)}\``;
      if (!namespaceOwner(host, container)) {
        const message = `${container.name} cannot start: the container whose network it shares no longer exists.`;
        yield { ...common, key: [container.name], message, fix: `Recreate it${recreate ? ` with ${recreate}` : ''}.` };
      }
      for (const { network: name, networkId } of container.endpoints) {
        const network = findNetwork(host, name) ?? host.networks.find(({ id }) => id.startsWith(networkId || name));
        // The default bridge gets a new id whenever the engine starts.
        if (network && (network.builtIn || !networkId || network.id === networkId)) continue;
        const steps = [
          ...(network ? [] : [docker('network', 'create', name)]),
          docker('network', 'disconnect', '-f', name, container.name),
          docker('network', 'connect', name, container.name),
        ];
        yield {
          ...common,
          key: [container.name, name],
          message: `${container.name} cannot start: its network ${name} ${network ? 'was removed and made again, and the container still asks for the old one' : 'no longer exists'}. \`docker network prune\` takes the networks of stopped containers.`,
          fix: recreate ? `Recreate it with ${recreate}.` : `Connect it again: \`${steps.join(' && ')}\``,
        };
      }
    }
  },
});
