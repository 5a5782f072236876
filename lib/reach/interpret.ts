import { formatList } from '../format';
import type { Container } from '../host/model';
import { withPort } from './addresses';
import { conclude, sentence, skipped, stepOf } from './answer';
import { startFix } from './fixes';
import type { Answer, Attempt, Cause, Listener, Lookup, ProbeAnswer, Step } from './model';
import { describeListeners, explainRefusal } from './refusal';

export interface Observation {
  lookup: Lookup;
  attempts: Attempt[];
  /** The containers behind the addresses that the lookup gave. */
  targets: Container[];
  /** The container behind the address that decides, if there is one on this host. */
  target?: Container;
  listeners: Listener[] | null;
}

const BEST_FIRST: Attempt['outcome'][] = ['connected', 'refused', 'dropped', 'no_route'];

/** Clients try one address after another, so the one that got furthest decides. */
export const bestAttempt = (attempts: Attempt[]): Attempt | undefined =>
  attempts.toSorted((a, b) => BEST_FIRST.indexOf(a.outcome) - BEST_FIRST.indexOf(b.outcome))[0];

const arrived = ({ outcome }: Attempt): boolean => outcome === 'connected' || outcome === 'refused';

type Result = Pick<Answer, 'reachable' | 'verdict' | 'steps'> & { cause: Cause };

/** A probe sees that something failed; where the prediction foresaw it, that knows why. */
const because = ({ reason, fix }: Answer, foreseen: boolean, code: string, seen: string): Cause =>
  foreseen ? { code, why: `${seen}, because ${reason.why}`, fix } : { code, why: seen };

function failedLookup(prediction: Answer, { outcome, servers }: Lookup): Result {
  const foreseen = prediction.resolves === false;
  const asked = formatList(servers.map((server) => (server === '127.0.0.11' ? "Docker's DNS" : server)));
  // Docker's DNS passes on a name that it lacks, and reports a failure if there is nobody to pass it to.
  const absent = outcome === 'no_such_name' || (outcome === 'failed' && foreseen);
  const [code, seen] = absent
    ? ['no_such_name', 'the name does not resolve']
    : outcome === 'timeout'
      ? ['resolver_timeout', `the lookup got no answer from ${asked} in time`]
      : ['resolver_failed', `the lookup failed: ${asked} could not be asked, or could not answer`];
  const steps = [stepOf('name', false, sentence(seen)), ...skipped('route', 'port')];
  return { reachable: false, verdict: 'no', steps, cause: because(prediction, foreseen, code, seen) };
}

function nameStep(to: string, { outcome, addresses }: Lookup): Step {
  if (outcome === 'address') return stepOf('name', true, `${to} is an address, so nothing was looked up.`);
  return stepOf(
    'name',
    true,
    `${to} resolved to ${formatList(addresses)} through ${outcome === 'dns' ? 'DNS' : '/etc/hosts'}.`,
  );
}

function withoutPort({ target, listeners }: Observation): Result {
  const tcp = listeners?.filter(({ protocol }) => protocol === 'tcp');
  const heard = target && tcp ? `; ${target.name} listens on ${describeListeners(tcp) || 'no TCP port'}` : '';
  const steps = (['route', 'port'] as const).map((step): Step => ({
    step,
    outcome: 'skipped',
    text: 'No port was given.',
  }));
  const cause = { code: 'no_port', why: `the name resolves, but a connection needs a port${heard}` };
  return { reachable: null, verdict: 'unknown', steps, cause };
}

function afterAttempt(prediction: Answer, best: Attempt, { attempts, target, listeners }: Observation): Result {
  const where = withPort(best.address, prediction.port);
  if (!arrived(best)) {
    const seen = best.outcome === 'dropped' ? `the packets to ${where} got no answer` : `there is no route to ${where}`;
    const cause = because(prediction, prediction.reachable === false, best.outcome, seen);
    return {
      reachable: false,
      verdict: 'no',
      steps: [stepOf('route', false, sentence(seen)), ...skipped('port')],
      cause,
    };
  }
  const route = stepOf('route', true, `${best.address} answered.`);
  if (best.outcome === 'refused') {
    const cause =
      target && listeners
        ? explainRefusal(prediction, target.name, best.address, listeners)
        : because(
            prediction,
            prediction.reason.code === 'published_elsewhere',
            'refused',
            `${where} refused the connection`,
          );
    return {
      reachable: false,
      verdict: 'no',
      steps: [route, stepOf('port', false, `${where} refused the connection.`)],
      cause,
    };
  }
  const steps = [route, stepOf('port', true, `${where} accepted a connection.`)];
  if (target?.state === 'paused') {
    const why = `${target.name} is paused: the kernel accepted the connection, and nothing will answer on it`;
    return {
      reachable: true,
      verdict: 'doubtful',
      steps,
      cause: { code: 'target_paused', why, fix: startFix(target) },
    };
  }
  const failed = attempts.filter(({ outcome }) => outcome !== 'connected').map(({ address }) => address);
  const rest = failed.length > 0 ? `, though ${formatList(failed)} did not` : '';
  return {
    reachable: true,
    verdict: 'yes',
    steps,
    cause: { code: 'connected', why: `${where} accepted a connection${rest}` },
  };
}

function contradiction(
  { resolves, addresses, reachable, reason }: Answer,
  { lookup, attempts }: Observation,
): string | null {
  const resolved = lookup.addresses.length > 0;
  if (resolves === true && !resolved) return 'The name was predicted to resolve, and did not.';
  if (resolves === false && resolved)
    return 'The name was predicted not to resolve, but something outside Docker knows it.';
  if (addresses.length > 0 && lookup.addresses.some((address) => !addresses.includes(address))) {
    return `The name was predicted to give ${formatList(addresses)}. The container's /etc/hosts or resolver may have been changed.`;
  }
  const best = bestAttempt(attempts);
  if (best && reachable === true && !arrived(best)) {
    return "Docker's settings allow this traffic, so something else stops it, such as a firewall on the host or in a container.";
  }
  const answersAnyway =
    reason.code === 'target_paused' || (reason.code === 'published_elsewhere' && best?.outcome === 'refused');
  return best && reachable === false && arrived(best) && !answersAnyway
    ? "Docker's settings should stop this traffic, yet it was answered. The host's firewall rules may have been changed."
    : null;
}

/** Puts what a probe saw into words, and holds it against the prediction. */
export function interpret(prediction: Answer, seen: Observation): ProbeAnswer {
  const { from, to, port } = prediction;
  const { lookup, attempts, listeners } = seen;
  const resolves = lookup.addresses.length > 0;
  const best = bestAttempt(attempts);
  const { cause, steps, ...result } = !resolves
    ? failedLookup(prediction, lookup)
    : best
      ? afterAttempt(prediction, best, seen)
      : withoutPort(seen);
  const findings = {
    from,
    to,
    port,
    resolves,
    addresses: lookup.addresses,
    ...result,
    targets: resolves ? seen.targets.map(({ name }) => name) : prediction.targets,
    steps: resolves ? [nameStep(to, lookup), ...steps] : steps,
  };
  return {
    ...conclude(findings, cause),
    attempts,
    listeners,
    contradiction: contradiction(prediction, seen),
    prediction,
  };
}
