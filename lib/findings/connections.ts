import { SWARM_TASK_LABEL } from '../host/labels';
import type { Container, HostSnapshot } from '../host/model';
import { findContainer, isOnline, perSnapshot } from '../host/relations';
import { isLoopback, isWildcard, parseAddress, withPort } from '../reach/addresses';
import { containersCalled, serviceCalled } from '../reach/holders';
import type { Answer, Listener } from '../reach/model';
import { predict } from '../reach/predict';
import { stackOf } from '../reach/stack';
import type { Address, Facts } from './facts';

/** A connection that a container's environment asks for. */
export interface Connection extends Address {
  container: Container;
  /** As it goes into a message: the variable, with its host and port alone. */
  evidence: string;
}

export function connections(host: HostSnapshot, settings: Facts['settings']): Connection[] {
  return host.containers.flatMap((container) =>
    (settings.get(container.id)?.addresses ?? []).map((address) => {
      const target = withPort(address.host, address.portGiven ? address.port : null);
      return { ...address, container, evidence: `${container.name}'s \`${address.variable}\` names \`${target}\`` };
    }),
  );
}

const isLocalhost = ({ host }: Address): boolean =>
  host.toLowerCase() === 'localhost' || isLoopback(parseAddress(host) ?? '');

/** A container that cannot find its database often exits, or keeps restarting, so it is asked about as if it ran. */
const asIfRunning = perSnapshot((host): HostSnapshot => ({
  ...host,
  containers: host.containers.map((each) => (isOnline(each) ? each : { ...each, state: 'running' })),
}));

// Stopped containers have no addresses, so only what follows from their settings can be said of them.
const LASTING_CAUSES = ['no_shared_network', 'default_bridge', 'no_network', 'source_on_host', 'target_on_host'];

function ask(host: HostSnapshot, { container, host: name, port }: Connection): Answer | undefined {
  const called = containersCalled(host, container, name);
  if (parseAddress(name) || name.toLowerCase() === 'localhost' || called.includes(container)) return undefined;
  if (called.length === 0 && !serviceCalled(host, name)) return undefined;
  if (isOnline(container)) return container.state === 'running' ? predict(host, container.name, name, port) : undefined;
  if (container.links.length > 0 || container.labels[SWARM_TASK_LABEL]) return undefined;
  const answer = predict(asIfRunning(host), container.name, name, port);
  return [...LASTING_CAUSES, 'host_port'].includes(answer.reason.code) ? answer : undefined;
}

const answers = perSnapshot(() => new Map<string, Answer | undefined>());

/** The prediction for a connection to the name of another container or a service; otherwise none. */
export function predictionFor(host: HostSnapshot, connection: Connection): Answer | undefined {
  const [known, key] = [answers(host), `${connection.container.id} ${connection.host} ${connection.port}`];
  if (!known.has(key)) known.set(key, ask(host, connection));
  return known.get(key);
}

/** The containers that a connection arrives at over a network that they share. */
export function arrivalsOf(host: HostSnapshot, connection: Connection): Container[] {
  const answer = predictionFor(host, connection);
  if (connection.port === null || !answer?.reachable || !['shared_network', 'host_port'].includes(answer.reason.code))
    return [];
  return answer.targets.flatMap((name) => findContainer(host, name) ?? []);
}

/** Whose network namespace `localhost` is, unless it is the host's. */
export function localhostOf(host: HostSnapshot, connection: Connection): Container | undefined {
  if (!isLocalhost(connection) || connection.container.state !== 'running') return undefined;
  const { owner, mode } = stackOf(host, connection.container);
  return mode === 'networks' || mode === 'none' ? owner : undefined;
}

export const tcpListeners = (listeners: Listener[]): Listener[] =>
  listeners.filter(({ protocol }) => protocol === 'tcp');

export const takesOutsiders = ({ address }: Listener): boolean => isWildcard(address) || !isLoopback(address);

/** The clause of a prediction that says why. */
export const whyOf = ({ reason }: Answer): string => reason.message.slice(reason.message.indexOf(': ') + 2);

export const fixOf = ({ fix }: Answer, otherwise: string): string =>
  fix ? [fix.summary, fix.command && `\`${fix.command.replaceAll('\n', ' ')}\``].filter(Boolean).join(' ') : otherwise;
