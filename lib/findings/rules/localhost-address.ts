import type { Container, HostSnapshot } from '../../host/model';
import { isOnline } from '../../host/relations';
import { withPort } from '../../reach/addresses';
import { declaredPorts } from '../../reach/port';
import { connections, localhostOf, tcpListeners } from '../connections';
import { aboutContainer, rule } from '../rule';

/** The address of the container that publishes or declares this port, if it is in the same project. */
function probablyMeant(host: HostSnapshot, source: Container, port: number): string | undefined {
  for (const other of host.containers) {
    if (other === source || other.project !== source.project || !isOnline(other)) continue;
    const inside =
      other.ports.find(({ hostPort }) => hostPort === port)?.containerPort ??
      declaredPorts(other).find((each) => each === port);
    if (inside) return withPort(other.service ?? other.name, inside);
  }
  return undefined;
}

export const localhostAddress = rule({
  id: 'localhost-address',
  title: 'Variable names localhost, where nothing listens',
  needs: ['settings', 'listeners'],
  *check(host, { settings, listeners }) {
    for (const connection of connections(host, settings)) {
      const { container, variable, port, portGiven, evidence } = connection;
      const owner = localhostOf(host, connection);
      const open = owner && listeners.get(owner.id);
      if (!open || (port === null ? tcpListeners(open).length > 0 : open.some((each) => each.port === port))) continue;
      // Its own address, as a browser on the host sees it.
      if (owner.ports.some(({ hostPort }) => hostPort === port)) continue;
      const meant = port === null ? undefined : probablyMeant(host, container, port);
      yield {
        severity: 'warning',
        about: [aboutContainer(container)],
        key: [container.name, variable],
        message: `${evidence}. That is the container itself, where nothing listens${port === null ? '' : ` on ${portGiven ? '' : 'the usual port, '}${port}`}.`,
        fix: `${meant ? `If you mean that container, use \`${meant}\`` : 'For another container, use its name'} on a network that both are on. For the host, use \`host.docker.internal\`.`,
      };
    }
  },
});
