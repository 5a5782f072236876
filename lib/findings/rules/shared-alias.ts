import { formatList } from '../../format';
import { groupBy } from '../../group';
import { SWARM_SERVICE_LABEL } from '../../host/labels';
import type { Container } from '../../host/model';
import { isOnline, networkMembers } from '../../host/relations';
import { aboutContainer, aboutNetwork, rule } from '../rule';

/** Equal for replicas. Without Compose or Swarm, those are containers of one image whose names differ by a number. */
const serviceOf = ({ labels, project, service, imageId, name }: Container): string =>
  labels[SWARM_SERVICE_LABEL] ?? (service ? `${project} ${service}` : `${imageId} ${name.replace(/[-_.]?\d+$/, '')}`);

export const sharedAlias = rule({
  id: 'shared-alias',
  title: 'One name for different services',
  needs: [],
  *check(host) {
    for (const network of host.networks) {
      const claims = networkMembers(host, network.name)
        .filter(({ container }) => isOnline(container))
        .flatMap(({ container, endpoint }) =>
          [...new Set(endpoint.names.map((name) => name.toLowerCase()))].map((name) => ({ name, container })),
        );
      for (const [name, claimed] of groupBy(claims, (claim) => claim.name)) {
        const containers = claimed.map(({ container }) => container);
        if (new Set(containers.map(serviceOf)).size < 2) continue;
        yield {
          severity: 'warning',
          about: [...containers.map(aboutContainer), aboutNetwork(network)],
          key: [network.name, name],
          message: `On ${network.name}, the name \`${name}\` leads to ${formatList(containers.map((each) => each.name))}, which are different services. Each lookup picks among them by chance.`,
          fix: 'Give each its own alias or service name. If they are meant to share the load, make them replicas of one service.',
        };
      }
    }
  },
});
