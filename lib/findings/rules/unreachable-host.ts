import { findContainer } from '../../host/relations';
import { connections, fixOf, predictionFor, whyOf } from '../connections';
import { aboutContainer, rule } from '../rule';

export const unreachableHost = rule({
  id: 'unreachable-host',
  title: 'Variable names a container out of reach',
  needs: ['settings'],
  *check(host, { settings }) {
    for (const connection of connections(host, settings)) {
      const answer = predictionFor(host, connection);
      if (answer?.verdict !== 'no') continue;

      const target = findContainer(host, answer.targets[0] ?? '');
      const isAway = answer.reason.code === 'target_paused';
      yield {
        severity: isAway ? 'info' : 'warning',
        about: [connection.container, ...(target ? [target] : [])].map(aboutContainer),
        key: [connection.container.name, connection.variable, connection.host],
        message: `${connection.evidence}, which ${answer.resolves ? 'it cannot reach' : 'does not resolve from there'}: ${whyOf(answer)}`,
        fix: fixOf(answer, `Put both on one network, or correct \`${connection.variable}\`.`),
      };
    }
  },
});
