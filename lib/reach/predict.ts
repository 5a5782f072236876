import { StowageError } from '../api/errors';
import { formatList } from '../format';
import type { Container, HostSnapshot } from '../host/model';
import { findContainer } from '../host/relations';
import { conclude, sentence, skipped, stepOf } from './answer';
import { startFix } from './fixes';
import { explainMissingName } from './missing-name';
import type { Answer, Cause, Known, Route, Step } from './model';
import { describePort, doubtAboutPort } from './port';
import { resolveName, type Resolution } from './resolve';
import { routeTo } from './route';
import { hasWayOut, stackOf, type Stack } from './stack';

/** By name or id, or by its Compose service where only one container has that. */
export function requireContainer(host: HostSnapshot, name: string): Container {
  const ofService = host.containers.filter(({ service }) => service === name);
  const container = findContainer(host, name) ?? (ofService.length === 1 ? ofService[0] : undefined);
  if (container) return container;
  const hint =
    ofService.length > 0
      ? `Name one of ${formatList(ofService.map((each) => each.name))}.`
      : '`docker ps -a` lists them.';
  throw new StowageError(404, 'no_such_container', `There is no container named ${name}.`, hint);
}

function describeResolution(to: string, { origin, addresses, network }: Resolution): string {
  if (origin === 'address') return `${to} is an address, so nothing is looked up.`;
  const through = {
    dns: `Docker's DNS on ${network}`,
    link: network ? `a link on ${network}` : 'a link in /etc/hosts',
    extra_hosts: 'extra_hosts, which comes before DNS',
    hostname: 'its own hostname in /etc/hosts',
    localhost: '/etc/hosts',
  }[origin];
  return `${to} resolves to ${formatList(addresses)} through ${through}.`;
}

type Question = Pick<Answer, 'from' | 'to' | 'port'>;

function withoutName(host: HostSnapshot, source: Stack, question: Question): Answer {
  const missing = explainMissingName(host, source, question.to);
  const blocked = missing.resolves === false || (missing.code !== 'other_node' && !hasWayOut(source));
  return conclude(
    {
      ...question,
      resolves: missing.resolves,
      addresses: [],
      reachable: blocked ? false : null,
      verdict: blocked ? 'no' : 'unknown',
      targets: missing.targets.map(({ name }) => name),
      steps: [
        stepOf(
          'name',
          missing.resolves,
          missing.resolves === false ? `${question.to} does not resolve in ${question.from}.` : sentence(missing.why),
        ),
        ...skipped('route', 'port'),
      ],
    },
    missing,
  );
}

function portStep(route: Route, port: number | null, doubt: Cause | undefined): Step[] {
  if (route.carries === false) return skipped('port');
  if (port === null) return [{ step: 'port', outcome: 'skipped', text: 'No port was given.' }];
  if (doubt) return [{ step: 'port', outcome: 'doubtful', text: sentence(doubt.why) }];
  return [stepOf('port', null, describePort(route.targets, port))];
}

function withName(host: HostSnapshot, source: Stack, question: Question, resolution: Resolution): Answer {
  const { to, port } = question;
  const routes = resolution.addresses.map((address) => routeTo(host, source, address, port));
  // Clients try one address after another, so the best route decides.
  const route = routes.reduce((best, next) =>
    best.carries === true || next.carries === false || next.carries === best.carries ? best : next,
  );
  const targets = [...new Set(routes.flatMap((each) => each.targets.map(({ name }) => name)))];
  const doubt = route.carries && port !== null ? doubtAboutPort(host, route, to, port) : undefined;
  const shared = targets.length > 1 ? `, and the name leads to ${formatList(targets)} in turn` : '';
  const verdict = route.carries === null ? 'unknown' : route.carries ? 'yes' : 'no';
  return conclude(
    {
      ...question,
      resolves: true,
      addresses: resolution.addresses,
      reachable: route.carries,
      verdict: doubt ? 'doubtful' : verdict,
      targets,
      steps: [
        stepOf('name', true, describeResolution(to, resolution)),
        stepOf('route', route.carries, sentence(route.why)),
        ...portStep(route, port, doubt),
      ],
    },
    doubt ?? { ...route, why: route.why + (route.carries ? shared : '') },
  );
}

/** Why the model cannot speak for this source at all. */
function obstacle({ container, owner }: Stack, to: string, resolution?: Resolution): [Known, Cause] | undefined {
  if (container.state !== 'running') {
    const paused = container.state === 'paused';
    const why = `${container.name} is ${paused ? 'paused' : `not running (${container.state})`}`;
    return [false, { code: paused ? 'source_paused' : 'source_stopped', why, fix: startFix(container) }];
  }
  if (resolution?.origin === 'address' || to === 'localhost') return undefined;
  const files = !resolution || resolution.network ? ['/etc/resolv.conf'] : ['/etc/hosts'];
  const replaced = owner.mounts.find(
    ({ destination }) => files.includes(destination) || (!resolution && destination === '/etc/hosts'),
  );
  return replaced && [null, { code: 'own_resolver', why: `a mount replaces its ${replaced.destination}` }];
}

/** Can a container reach a name or address, and if not, why? Reads nothing but the snapshot. */
export function predict(host: HostSnapshot, from: string, to: string, port: number | null = null): Answer {
  const container = requireContainer(host, from);
  const source = stackOf(host, container);
  const question = { from: container.name, to, port };
  const resolution = resolveName(host, container, to);
  const [reachable, cause] = obstacle(source, to, resolution) ?? [];
  if (!cause) {
    const answer = resolution ? withName(host, source, question, resolution) : withoutName(host, source, question);
    if (source.owner === container || answer.reason.code !== 'shared_network') return answer;
    const message = answer.reason.message.replace(
      /\.$/,
      () => ` (${container.name} uses the networks of ${source.owner.name}).`,
    );
    return { ...answer, reason: { ...answer.reason, message } };
  }
  const steps = [stepOf('name', reachable ?? null, sentence(cause.why)), ...skipped('route', 'port')];
  const verdict = reachable === false ? 'no' : 'unknown';
  return conclude(
    { ...question, resolves: null, addresses: [], reachable: reachable ?? null, verdict, targets: [], steps },
    cause,
  );
}
