import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Answer, ProbeAnswer } from '@/lib/reach/model';
import { LAB_ROWS } from '../fixtures/lab-reach';
import {
  IMAGE,
  onCleanup,
  runCli,
  sharedEngine,
  startDashboard,
  tempDir,
  uniqueName,
  type Dashboard,
} from '../support';

let dashboard: Dashboard;
beforeAll(async () => {
  dashboard = await startDashboard({ args: ['--read-only'] });
});

const ask = (from: string, to: string) => dashboard.json<Answer>(`/api/reach?${new URLSearchParams({ from, to })}`);
const probe = (from: string, to: string) => dashboard.json<ProbeAnswer>('/api/reach/probe', { json: { from, to } });

async function start(flags: string[], ...command: string[]): Promise<string> {
  const name = uniqueName('reach');
  onCleanup(() => sharedEngine().tryDocker(['rm', '--force', name]));
  await sharedEngine().docker('run', '--detach', '--stop-timeout=0', `--name=${name}`, ...flags, IMAGE, ...command);
  await expect.poll(async () => (await ask(name, 'localhost').catch(() => null))?.reachable).toBe(true);
  return name;
}

describe('the lab', () => {
  test.concurrent.for(LAB_ROWS)('%s to %s', async ([service, to, resolves, predicted, probed, words], { expect }) => {
    const answer = await probe(`shop-${service}-1`, to);
    expect(answer.prediction).toMatchObject({ resolves, reason: { code: predicted } });
    expect(answer).toMatchObject({ resolves, reachable: probed === 'connected', contradiction: null });
    // The engine has no uplink, so a question that is passed on may also go unanswered.
    expect([probed, ...(resolves ? [] : ['resolver_timeout'])]).toContain(answer.reason.code);
    expect(answer.prediction.reason.message + answer.reason.message).toContain(words);
  });

  test('the default bridge works by address', async () => {
    const address = await sharedEngine().docker(
      'inspect',
      '--format={{.NetworkSettings.Networks.bridge.IPAddress}}',
      'legacy-db',
    );
    expect((await ask('legacy-app', 'legacy-db')).reason.message).toContain(address);
    expect(await probe('legacy-app', `${address}:3306`)).toMatchObject({ reachable: true, contradiction: null });
  });

  test("lists what listens, without Docker's resolver", async () => {
    expect(await dashboard.json('/api/containers/shop-cache-1/listeners')).toEqual({
      listeners: [{ protocol: 'tcp', address: '127.0.0.1', port: 6379 }],
    });
    expect((await dashboard.fetch('/api/containers/shop-nightly-1/listeners')).status).toBe(409);
    expect(await probe('nightly', 'db:5432')).toMatchObject({ reachable: false, reason: { code: 'source_stopped' } });
  });
});

test("a probe uses the container's own /etc/hosts, and says that it contradicts the prediction", async () => {
  const source = await start([]);
  await sharedEngine().docker('exec', source, 'sh', '-c', 'echo 127.0.0.1 edited >> /etc/hosts');
  const answer = await probe(source, 'edited:80');
  expect(answer).toMatchObject({ resolves: true, addresses: ['127.0.0.1'], reason: { code: 'refused' } });
  expect(answer.contradiction).toMatch(/predicted not to resolve/);
});

test('a mounted resolv.conf that names a silent server gives a resolver timeout', async () => {
  const file = join(tempDir(), 'resolv.conf');
  const network = uniqueName('silent');
  await sharedEngine().docker('network', 'create', '--opt=com.docker.network.bridge.enable_icc=false', network);
  const server = await start([`--network=${network}`]);
  writeFileSync(file, `nameserver ${(await ask(server, server)).addresses[0]}\n`);
  const source = await start([`--network=${network}`, `--volume=${file}:/etc/resolv.conf:ro`]);
  const answer = await probe(source, `${server}:80`);
  expect(answer.prediction).toMatchObject({ resolves: null, reachable: null, reason: { code: 'own_resolver' } });
  expect(answer).toMatchObject({ resolves: false, reason: { code: 'resolver_timeout' }, contradiction: null });
});

test('host.docker.internal leads to published ports, but not to those on loopback', async () => {
  const source = await start(['--add-host=host.docker.internal:host-gateway']);
  const [open, loopback] = await Promise.all([
    probe(source, 'host.docker.internal:3306'),
    probe(source, 'host.docker.internal:8080'),
  ]);
  expect(open).toMatchObject({ reachable: true, targets: ['legacy-db'], contradiction: null });
  expect(loopback).toMatchObject({ reachable: false, contradiction: null, prediction: { reachable: false } });
  expect(loopback.reason.message).toContain("on the host's 127.0.0.1 only");
  expect((await ask('api', 'host.docker.internal')).fix?.compose).toContain('"host.docker.internal:host-gateway"');
});

test('a container is left with no network when the one that it joined restarts', async () => {
  const owner = await start([]);
  const guest = await start([`--network=container:${owner}`]);
  const [address] = (
    await ask('legacy-db', await sharedEngine().docker('inspect', '--format={{.Config.Hostname}}', 'legacy-db'))
  ).addresses;
  await sharedEngine().docker('restart', owner);
  await expect.poll(async () => (await ask(guest, `${address}:3306`)).reason.code).toBe('namespace_lost');
  expect(await probe(guest, `${address}:3306`)).toMatchObject({ reason: { code: 'no_route' }, contradiction: null });
});

test.for([
  ['from=api&to=db&port=70000', 400, /65535/],
  ['from=api&to=http://db/x', 400, /not a URL/],
  ['from=api&to=a;b', 400, /letters/],
  ['from=api', 400, /to/],
  ['from=nobody-at-all&to=db', 404, /no container named nobody-at-all/],
] as const)('refuses %s', async ([query, status, message]) => {
  const response = await dashboard.fetch(`/api/reach?${query}`);
  expect(response.status).toBe(status);
  expect((await response.json()).error.message).toMatch(message);
});

test('stowage reach prints the answer and the fix, and its status says which', async () => {
  const [no, yes, probed, usage] = await Promise.all([
    runCli(['reach', 'shop-proxy-1', 'db:5432']),
    runCli(['reach', 'shop-api-1', 'search', '--json']),
    runCli(['reach', 'shop-api-1', 'cache:6379', '--probe']),
    runCli(['reach', 'shop-api-1', 'db:x']),
  ]);
  expect([no, yes, probed, usage].map(({ status }) => status)).toEqual([3, 0, 3, 2]);
  expect(no.stdout).toMatch(/^shop-proxy-1 cannot reach db:5432: they share no network/);
  expect(no.stdout).toContain('docker network connect shop_back shop-proxy-1');
  expect(JSON.parse(yes.stdout).addresses).toHaveLength(2);
  expect(probed.stdout).toContain('listen on 0.0.0.0:6379');
});
