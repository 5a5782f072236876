import { StowageError } from '@/lib/api/errors';
import type { Container } from '@/lib/host/model';
import type { Listener } from '@/lib/reach/model';
import { isOnline } from '@/lib/reach/stack';
import type { AgentClient } from '../helper/agent-client';
import type { Host } from '../host/host';

// Long enough for the next question of a script, and short because the helper keeps the namespace alive.
const LINGER_MS = 1500;

/** Runs `use` with a helper in the container's network namespace, which has no mounts and no capabilities. */
export async function inNamespace<Result>(
  host: Host,
  container: Container,
  use: (agent: AgentClient) => Promise<Result>,
): Promise<Result> {
  if (!isOnline(container)) {
    throw new StowageError(409, 'not_running', `${container.name} is not running, so it has no network to look into.`);
  }
  const spec = { purpose: 'probe', mounts: [], capabilities: [], networkOf: container.id };
  // Each start makes a new namespace.
  const { agent, release } = await host.helpers.shared(
    `network:${container.id}:${container.startedAt}`,
    spec,
    LINGER_MS,
  );
  return use(agent).finally(release);
}

/** The TCP and UDP sockets that wait in a running container's namespace, whichever container there opened them. */
export const readListeners = (host: Host, container: Container): Promise<Listener[]> =>
  inNamespace(host, container, (agent) => agent.call('listSockets', undefined));
