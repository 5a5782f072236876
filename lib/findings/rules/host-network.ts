import { isActive } from '../../host/relations';
import { aboutContainer, rule } from '../rule';

export const hostNetwork = rule({
  id: 'host-network',
  title: 'Host networking',
  needs: [],
  check: (host) =>
    host.containers
      .filter(({ networkMode }) => networkMode.kind === 'host')
      .map((container) => ({
        severity: isActive(container.state) ? 'warning' : 'info',
        about: [aboutContainer(container)],
        key: [container.name],
        message: `${container.name} uses the host's network. Every port that it opens is open on the host, and it reaches whatever listens on the host's 127.0.0.1.`,
        fix: 'Unless it needs broadcasts or the real interfaces, put it on a network and publish only the ports that it serves.',
      })),
});
