import { hasCode, StowageError } from '@/lib/api/errors';
import type { Container } from '@/lib/host/model';
import { bestAttempt, interpret, type Observation } from '@/lib/reach/interpret';
import type { Answer, Listener, ProbeAnswer } from '@/lib/reach/model';
import { predict, requireContainer } from '@/lib/reach/predict';
import { routeTo } from '@/lib/reach/route';
import { stackOf } from '@/lib/reach/stack';
import type { AgentClient } from '../helper/agent-client';
import type { Host } from '../host/host';
import { inNamespace, readListeners } from './namespace';

// The C library's own wait for a name, and time for one repeated SYN.
const LOOKUP_MS = 5000;
const CONNECT_MS = 2500;
const HELPER_MS = 20_000;
const MAX_ADDRESSES = 16;

type Question = Pick<Answer, 'from' | 'to' | 'port'>;

export async function predictReach(host: Host, { from, to, port }: Question): Promise<Answer> {
  return predict(await host.snapshot(), from, to, port);
}

async function tryFromInside(
  agent: AgentClient,
  { to, port }: Question,
  cancel: AbortSignal,
): Promise<Pick<Observation, 'lookup' | 'attempts'>> {
  const late = AbortSignal.timeout(HELPER_MS);
  const options = { signal: AbortSignal.any([cancel, late]) };
  try {
    const lookup = await agent.call('lookUp', { name: to, timeoutMs: LOOKUP_MS }, options);
    if (port === null) return { lookup, attempts: [] };
    const attempts = lookup.addresses
      .slice(0, MAX_ADDRESSES)
      .map((address) => agent.call('connectTo', { address, port, timeoutMs: CONNECT_MS }, options));
    return { lookup, attempts: await Promise.all(attempts) };
  } catch (error) {
    throw late.aborted
      ? new StowageError(504, 'probe_timeout', `The probe did not finish within ${HELPER_MS / 1000} seconds.`)
      : error;
  }
}

/** A target that stops just now takes away the explanation, and not the result. */
const listenersIfAny = (host: Host, target: Container): Promise<Listener[] | null> =>
  readListeners(host, target).catch((error: unknown) => {
    if (hasCode(error, 'not_running', 'not_found', 'conflict', 'helper_stopped')) return null;
    throw error;
  });

/** Resolves the name and opens a TCP connection from inside the source's network namespace. */
export async function probeReach(host: Host, question: Question, signal: AbortSignal): Promise<ProbeAnswer> {
  const snapshot = await host.snapshot();
  const { from, to, port } = question;
  const prediction = predict(snapshot, from, to, port);
  const source = requireContainer(snapshot, from);
  if (source.state !== 'running')
    return { ...prediction, attempts: [], listeners: null, contradiction: null, prediction };

  const { lookup, attempts } = await inNamespace(host, source, (agent) => tryFromInside(agent, question, signal));
  const routes = new Map(
    lookup.addresses.map((address) => [address, routeTo(snapshot, stackOf(snapshot, source), address, port)]),
  );
  const best = bestAttempt(attempts);
  const route = routes.get(best?.address ?? lookup.addresses[0] ?? '');
  // Behind a published port, the number and address that were tried are the host's and not the container's.
  const target = route?.code.startsWith('published') ? undefined : route?.targets[0];
  const listeners = target && (!best || best.outcome === 'refused') ? await listenersIfAny(host, target) : null;
  const targets = [...new Set([...routes.values()].flatMap((each) => each.targets))];
  return interpret(prediction, { lookup, attempts, targets, target, listeners });
}

export async function listListeners(host: Host, name: string): Promise<{ listeners: Listener[] }> {
  return { listeners: await readListeners(host, requireContainer(await host.snapshot(), name)) };
}
