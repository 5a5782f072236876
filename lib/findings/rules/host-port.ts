import { arrivalsOf, connections, fixOf, predictionFor } from '../connections';
import { aboutContainer, rule } from '../rule';

export const hostPort = rule({
  id: 'host-port',
  title: "Variable uses the host's port",
  needs: ['settings', 'listeners'],
  *check(host, { settings, listeners }) {
    for (const connection of connections(host, settings)) {
      const answer = predictionFor(host, connection);
      if (answer?.reason.code !== 'host_port') continue;
      const targets = arrivalsOf(host, connection);
      if (targets.some(({ id }) => listeners.get(id)?.some(({ port }) => port === connection.port))) continue;
      yield {
        severity: 'warning',
        about: [connection.container, ...targets].map(aboutContainer),
        key: [connection.container.name, connection.variable],
        message: `${connection.evidence}, but ${answer.reason.message.slice(answer.reason.message.indexOf(', but ') + ', but '.length)}`,
        fix: fixOf(answer, "Use the container's own port."),
      };
    }
  },
});
