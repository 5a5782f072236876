import { EventEmitter, once } from 'node:events';
import { StowageError } from '@/lib/api/errors';
import type { Container } from '@/lib/host/model';
import { isOnline } from '@/lib/host/relations';
import type { Listener } from '@/lib/reach/model';
import type { AgentClient } from '../helper/agent-client';
import type { Host } from '../host/host';
import { processWideFor } from '../runtime/process-wide';

// Long enough for the next question of a script, and short because the helper keeps the namespace alive.
const LINGER_MS = 2000;
/** Leaves most of the host's helpers to other work. */
const MAX_NAMESPACES = 6;
const TURN_MS = 20_000;

interface Visits {
  /** The number of users of each helper, the least recently used first. */
  users: Map<string, number>;
  news: EventEmitter;
}

const visitsOf = processWideFor<Visits>('namespace-visits', () => ({
  users: new Map(),
  news: new EventEmitter().setMaxListeners(0),
}));

async function takeTurn(host: Host, { users, news }: Visits, key: string): Promise<void> {
  const signal = AbortSignal.timeout(TURN_MS);
  let leaving: Promise<void> | undefined;
  while (!users.has(key) && users.size >= MAX_NAMESPACES) {
    const [idle] = [...users].find(([, count]) => count === 0) ?? [];
    if (idle) {
      users.delete(idle);
      leaving = host.helpers.dismiss(idle);
    } else {
      await once(news, 'released', { signal }).catch(() => {
        throw new StowageError(
          429,
          'too_many_probes',
          `Probes are at work in ${MAX_NAMESPACES} containers already.`,
          'Try again shortly.',
        );
      });
    }
  }
  const count = users.get(key) ?? 0;
  users.delete(key);
  users.set(key, count + 1);
  await leaving;
}

/** Runs `use` with a helper in the container's network namespace, which has no mounts and no capabilities. */
export async function inNamespace<Result>(
  host: Host,
  container: Container,
  use: (agent: AgentClient) => Promise<Result>,
): Promise<Result> {
  if (!isOnline(container)) {
    throw new StowageError(409, 'not_running', `${container.name} is not running, so it has no network to look into.`);
  }
  const visits = visitsOf(host);
  // Each start makes a new namespace, and a change of networks can replace resolv.conf.
  const key = ['network', container.id, container.startedAt, ...container.endpoints.map(({ network }) => network)].join(
    ':',
  );
  await takeTurn(host, visits, key);
  try {
    const spec = { purpose: 'probe', mounts: [], capabilities: [], networkOf: container.id };
    const { agent, release } = await host.helpers.shared(key, spec, LINGER_MS);
    return await use(agent).finally(release);
  } finally {
    visits.users.set(key, (visits.users.get(key) ?? 1) - 1);
    visits.news.emit('released');
  }
}

/** The TCP and UDP sockets that wait in a running container's namespace, whichever container there opened them. */
export const readListeners = (host: Host, container: Container): Promise<Listener[]> =>
  inNamespace(host, container, (agent) => agent.call('listSockets', undefined));
