import { formatList } from '../../format';
import { arrivalsOf, connections, predictionFor, takesOutsiders, tcpListeners } from '../connections';
import { aboutContainer, rule } from '../rule';

export const portNotServed = rule({
  id: 'port-not-served',
  title: 'Variable names a port that takes no connections',
  needs: ['settings', 'listeners'],
  *check(host, { settings, listeners }) {
    for (const connection of connections(host, settings)) {
      const { container, variable, port, portGiven, evidence } = connection;
      if (predictionFor(host, connection)?.reason.code === 'host_port') continue;
      for (const target of arrivalsOf(host, connection)) {
        const open = listeners.get(target.id) ?? [];
        const onPort = open.filter((each) => each.port === port);
        const others = [
          ...new Set(
            tcpListeners(open)
              .filter(takesOutsiders)
              .map((each) => String(each.port)),
          ),
        ];
        // A server with no port open may be starting, and a port that was only guessed may be set elsewhere.
        if (onPort.some(takesOutsiders) || (!onPort[0] && (others.length === 0 || !portGiven))) continue;
        yield {
          severity: 'warning',
          about: [container, target].map(aboutContainer),
          key: [container.name, variable, target.name],
          message: onPort[0]
            ? `${evidence}, but ${target.name} listens on port ${port} only at its own ${onPort[0].address}, which no other container reaches.`
            : `${evidence}, but ${target.name} listens on ${formatList(others)}, not on ${port}.`,
          fix: onPort[0]
            ? `Make the server in ${target.name} listen on \`0.0.0.0\`.`
            : `Correct the port in ${container.name}'s environment.`,
        };
      }
    }
  },
});
