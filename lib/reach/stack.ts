import type { Container, Endpoint, HostSnapshot, Network } from '../host/model';
import { findNetwork, isOnline, namespaceOwner, perSnapshot } from '../host/relations';

export interface Attachment {
  endpoint: Endpoint;
  network: Network;
}

/** A container's network namespace, which may be another container's. */
export interface Stack {
  container: Container;
  owner: Container;
  /** `lost`: the container whose namespace it joined has stopped, restarted or gone, leaving only loopback. */
  mode: 'networks' | 'host' | 'none' | 'lost';
  /** In the order in which Docker's DNS tries them. */
  attachments: Attachment[];
}

export const blocksNeighbours = ({ driver, options }: Network): boolean =>
  driver === 'bridge' && /^(0|f|false)$/i.test(options['com.docker.network.bridge.enable_icc'] ?? '');

export const isDockerBefore = ({ engine }: HostSnapshot, major: number): boolean =>
  engine.product === 'Docker' && Number.parseInt(engine.version) < major;

const isDualStack = ({ ipv4, ipv6 }: Endpoint): boolean => ipv4 !== null && ipv6 !== null;

const lookupOrder = (a: Attachment, b: Attachment): number =>
  Number(b.network.driver === 'overlay') - Number(a.network.driver === 'overlay') ||
  b.endpoint.gatewayPriority - a.endpoint.gatewayPriority ||
  Number(a.network.internal) - Number(b.network.internal) ||
  Number(isDualStack(b.endpoint) && !b.network.internal) - Number(isDualStack(a.endpoint) && !a.network.internal) ||
  (a.network.name < b.network.name ? -1 : 1);

function hasLostNamespace(container: Container, owner: Container): boolean {
  if (owner === container || owner.networkMode.kind === 'host' || !isOnline(container)) return false;
  return !isOnline(owner) || (owner.startedAt ?? '') > (container.startedAt ?? '');
}

function buildStack(host: HostSnapshot, container: Container): Stack {
  const owner = namespaceOwner(host, container);
  if (!owner || hasLostNamespace(container, owner)) {
    return { container, owner: owner ?? container, mode: 'lost', attachments: [] };
  }
  if (owner.networkMode.kind === 'host') return { container, owner, mode: 'host', attachments: [] };
  const attachments = owner.endpoints
    .flatMap((endpoint) => {
      const network = endpoint.network === 'none' ? undefined : findNetwork(host, endpoint.network);
      return network ? [{ endpoint, network }] : [];
    })
    .sort(lookupOrder);
  return { container, owner, mode: attachments.length > 0 ? 'networks' : 'none', attachments };
}

const stacks = perSnapshot((host) => new Map(host.containers.map((each) => [each, buildStack(host, each)])));

export const stackOf = (host: HostSnapshot, container: Container): Stack =>
  stacks(host).get(container) ?? buildStack(host, container);

export const attachmentTo = ({ attachments }: Stack, network: string): Attachment | undefined =>
  attachments.find((attachment) => attachment.network.name === network);

export const hasWayOut = ({ mode, attachments }: Stack): boolean =>
  mode === 'host' || attachments.some(({ network }) => !network.internal);
