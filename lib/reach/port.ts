import { formatList } from '../format';
import type { Container, HostSnapshot, PublishedPort } from '../host/model';
import { isOnline } from '../host/relations';
import { withPort } from './addresses';
import type { Cause, Route } from './model';
import { stackOf } from './stack';

/** The TCP ports that a container exposes or publishes. It may listen on others, or on none. */
export function declaredPorts({ exposedPorts, ports }: Container): number[] {
  const exposed = exposedPorts.filter((port) => port.endsWith('/tcp')).map((port) => Number.parseInt(port));
  const published = ports.filter(({ protocol }) => protocol === 'tcp').map(({ containerPort }) => containerPort);
  return [...new Set([...exposed, ...published])].sort((a, b) => a - b);
}

function publishedBy(host: HostSnapshot, target: Container): PublishedPort[] {
  const service = host.services.find(({ tasks }) => tasks.some(({ containerId }) => containerId === target.id));
  return [...target.ports, ...(service?.ports ?? [])].filter(({ protocol }) => protocol === 'tcp');
}

/** A reason to think that the port is the wrong one. Only a probe can be sure. */
export function doubtAboutPort(
  host: HostSnapshot,
  { code, targets }: Route,
  to: string,
  port: number,
): Cause | undefined {
  const [target] = targets;
  if (!target || code === 'published_port' || code === 'host') return undefined;
  const { owner } = stackOf(host, target);
  const sharing = host.containers.filter((each) => stackOf(host, each).owner === owner);
  if (sharing.some((each) => declaredPorts(each).includes(port))) return undefined;
  const mapping = publishedBy(host, owner).find(
    ({ hostPort, containerPort }) => hostPort === port && containerPort !== port,
  );
  if (mapping) {
    const why = `${port} is the host's port; inside a network ${owner.name} uses ${mapping.containerPort}`;
    return { code: 'host_port', why, fix: { summary: `Use ${withPort(to, mapping.containerPort)}.` } };
  }
  if (code !== 'localhost') return undefined;
  const others = host.containers.filter((each) => isOnline(each) && declaredPorts(each).includes(port));
  const meant = others.find(({ project }) => project === target.project) ?? others[0];
  const summary = meant
    ? `If you mean ${meant.name}, use ${withPort(meant.service ?? meant.name, port)}.`
    : 'If you mean another container, use its name; for the host, use host.docker.internal.';
  return { code, why: `${to} is ${target.name} itself, not the host or another container`, fix: { summary } };
}

export function describePort([target]: Container[], port: number): string {
  const declared = target ? declaredPorts(target) : [];
  const hint = declared.length > 0 ? `${target?.name} declares ${formatList(declared.map(String))}. ` : '';
  return `${hint}Only a live probe can tell whether something listens on ${port}.`;
}
