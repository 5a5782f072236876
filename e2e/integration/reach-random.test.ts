import pLimit from 'p-limit';
import { beforeAll, expect, test } from 'vitest';
import type { HostSnapshot } from '@/lib/host/model';
import { endpointAddresses } from '@/lib/host/relations';
import { parseAddress, withPort } from '@/lib/reach/addresses';
import type { Answer, ProbeAnswer } from '@/lib/reach/model';
import { predict } from '@/lib/reach/predict';
import { resolveName } from '@/lib/reach/resolve';
import { buildTopology, PORT, seededDice, type Dice, type Topology } from '../fixtures/topology';
import { privateEngine, startDashboard, type Dashboard, type Engine } from '../support';

const SEEDS = (process.env.STOWAGE_TEST_SEEDS ?? '11').split(',').map(Number);
const QUESTIONS_PER_SOURCE = 22;

let engine: Engine;
let dashboard: Dashboard;

beforeAll(async () => {
  // Nothing listens there, so a name that Docker lacks fails at once and no question leaves the container.
  engine = await privateEngine({ daemonConfig: { dns: ['127.0.0.1'] } });
  dashboard = await startDashboard({ engine });
});

function targetsFor(dice: Dice, host: HostSnapshot, { containers, networks, names }: Topology): string[] {
  const ours = host.containers.filter(({ name }) => containers.includes(name));
  const addresses = ours.flatMap(({ endpoints }) => endpoints.flatMap(endpointAddresses));
  const kinds = [
    () => dice.pick(containers),
    () => dice.pick(containers).toUpperCase(),
    () => dice.pick(names),
    () => dice.pick(names),
    () => dice.pick(addresses),
    () => dice.pick(addresses),
    () => dice.pick(ours).id.slice(0, 12),
    () =>
      `${dice.pick([dice.pick(containers), 'db'])}.${dice.pick([dice.pick(networks), dice.pick(networks).toLowerCase()])}`,
  ];
  const targets = new Set<string>();
  while (targets.size < QUESTIONS_PER_SOURCE) targets.add(dice.pick(kinds)());
  return [...targets];
}

interface Reality {
  /** The address that the container's C library chose. */
  address?: string;
  /** All that its DNS server holds. */
  records: string[];
  servedBy?: string;
  refused: boolean;
}

// The wait for a reply starts only once the lookup is over.
const FETCH = `fetch() {
  wget -O- "$1" & pid=$!
  until grep -qE 'Connecting to|bad address' "$3"; do sleep 0.2; done
  (sleep "$2"; kill $pid) > /dev/null 2>&1 &
  wait $pid
}`;

/** Runs BusyBox's own wget and nslookup for every target at once, in one exec. */
async function tryForReal(host: HostSnapshot, from: string, targets: string[]): Promise<Map<string, Reality>> {
  const jobs = targets.map((to, index) => {
    // Silence can only be waited out; an expected answer gets as long as a busy machine may need.
    const { addresses } = predict(host, from, to);
    const seconds = addresses.every((address) => predict(host, from, address).reachable) ? 60 : 2;
    const records = parseAddress(to) ? '' : `nslookup ${to}. 2>&1 | sed -n '/^Name/,$p';`;
    return `(fetch 'http://${withPort(to, PORT)}/' ${seconds} /tmp/${from}.${index}; ${records}) >> /tmp/${from}.${index} 2>&1 &`;
  });
  const report = targets.map((_, index) => `cat /tmp/${from}.${index}; echo =====`);
  const outputs = (await engine.docker('exec', from, 'sh', '-c', [FETCH, ...jobs, 'wait', ...report].join('\n'))).split(
    '=====',
  );
  return new Map(
    targets.map((to, index) => {
      const output = outputs[index]!;
      expect(output).toMatch(/Connecting to|bad address/);
      const reality = {
        address: parseAddress(/Connecting to \S+ \((.+):\d+\)/.exec(output)?.[1] ?? ''),
        records: [...output.matchAll(/^Address: (\S+)/gm)].map(([, address]) => address!),
        servedBy: /served-by-(\S+)/.exec(output)?.[1],
        refused: output.includes('Connection refused'),
      };
      return [to, reality];
    }),
  );
}

const sorted = (items: string[]) => [...items].sort().join();

function disagreements(
  host: HostSnapshot,
  prediction: Answer,
  probe: ProbeAnswer,
  real: Map<string, Reality>,
): string[] {
  const { from, to, resolves, addresses, reachable, targets } = prediction;
  const { address, records, servedBy } = real.get(to)!;
  const tries = [to, ...addresses].map((each) => real.get(each)!);
  // The kernel still accepts or refuses connections for a paused container, which then never answers.
  const frozen = host.containers
    .filter(({ state }) => state === 'paused')
    .flatMap(({ endpoints }) => endpoints.flatMap(endpointAddresses));
  const served = tries.some((each) => each.servedBy);
  const arrived = served || tries.some((each) => each.refused && !frozen.includes(each.address!));
  const probed = probe.attempts.filter((attempt) => !frozen.includes(attempt.address)).map(({ outcome }) => outcome);
  const source = host.containers.find(({ name }) => name === from)!;
  const owners = [
    ...targets,
    host.containers.find(({ id }) => source.networkMode.kind === 'container' && id === source.networkMode.target)?.name,
  ];
  const checks = {
    'predicted name': resolves === null || resolves === (address !== undefined),
    'predicted address': !address || !resolves || addresses.includes(address),
    'predicted records':
      !resolveName(host, source, to)?.network || records.length === 0 || sorted(records) === sorted(addresses),
    'predicted route': reachable === null || reachable === arrived,
    'predicted container': !servedBy || owners.includes(servedBy),
    'probed name': probe.resolves === (address !== undefined),
    'probed address': !address || probe.addresses.includes(address),
    'probed connection': probed.includes('connected') === served && (!served || probe.reachable),
    'probed refusal': served || probed.includes('refused') === arrived,
    'probe agrees with prediction': probe.contradiction === null,
  };
  return Object.entries(checks)
    .filter(([, holds]) => !holds)
    .map(
      ([check]) =>
        `${check}: ${prediction.reason.message} [${addresses.join()}] | ${probe.reason.message} | ${JSON.stringify(tries)}`,
    );
}

test('predictions and probes agree with real lookups and connections', { timeout: 900_000 }, async () => {
  const found: string[] = [];
  const answers: { prediction: Answer; probe: ProbeAnswer }[] = [];
  for (const seed of SEEDS) {
    const topology = await buildTopology(engine, seed);
    const readHost = () => dashboard.json<HostSnapshot>('/api/host');
    await expect
      .poll(async () => (await readHost()).containers.find(({ name }) => name === topology.containers[1])?.state)
      .toBe('paused');
    const host = await readHost();
    const dice = seededDice(seed);
    const sources = topology.containers.slice(2).map((from) => ({ from, targets: targetsFor(dice, host, topology) }));
    await pLimit(3).map(sources, async ({ from, targets }) => {
      const predictions = targets.map((to) => predict(host, from, to, PORT));
      const [real, probes] = await Promise.all([
        tryForReal(host, from, [...new Set([...targets, ...predictions.flatMap(({ addresses }) => addresses)])]),
        Promise.all(
          targets.map((to) => dashboard.json<ProbeAnswer>('/api/reach/probe', { json: { from, to, port: PORT } })),
        ),
      ]);
      predictions.forEach((prediction, index) => {
        answers.push({ prediction, probe: probes[index]! });
        found.push(...disagreements(host, prediction, probes[index]!, real));
      });
    });
    await engine.docker('unpause', topology.containers[1]!);
    await engine.docker('rm', '--force', ...topology.containers);
  }
  expect(found).toEqual([]);

  // "Cannot tell" agrees with anything, so only definite answers count, and they must be of every kind.
  const definite = answers.filter(({ prediction }) => prediction.resolves !== null && prediction.reachable !== null);
  console.info(
    `${answers.length} pairs, ${definite.length} with a definite prediction, ${definite.filter(({ prediction }) => prediction.reachable).length} of them reachable`,
  );
  expect(definite.length).toBeGreaterThanOrEqual(300);
  const codes = [...new Set(definite.flatMap(({ prediction, probe }) => [prediction.reason.code, probe.reason.code]))];
  const predicted = [
    'shared_network',
    'no_shared_network',
    'icc_disabled',
    'target_paused',
    'no_network',
    'from_host',
    'invalid_label',
    'localhost',
  ];
  expect(codes).toEqual(
    expect.arrayContaining([...predicted, 'connected', 'no_such_name', 'dropped', 'loopback_only', 'other_port']),
  );
});
