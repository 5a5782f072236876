import { beforeAll, expect, test } from 'vitest';
import type { Effects } from '@/lib/networks/effects';
import type { PortRow } from '@/lib/networks/ports';
import type { Answer, ProbeAnswer } from '@/lib/reach/model';
import { IMAGE, sharedEngine, startDashboard, uniqueName, type Dashboard } from '../support';

let dashboard: Dashboard;
beforeAll(async () => {
  dashboard = await startDashboard();
});

const docker = (...args: string[]) => sharedEngine().docker(...args);
const networksOf = async (name: string) =>
  Object.keys(JSON.parse(await docker('inspect', '--format={{json .NetworkSettings.Networks}}', name)));

async function refusal(path: string, init: object): Promise<string> {
  const response = await dashboard.fetch(path, init);
  return `${response.status} ${(await response.json()).error?.message}`;
}

async function network(): Promise<string> {
  const name = uniqueName('net');
  await dashboard.json('/api/networks', { json: { name } });
  return name;
}

async function container(verb: 'run' | 'create', ...flags: string[]): Promise<string> {
  const name = uniqueName('member');
  await docker(verb, ...(verb === 'run' ? ['--detach'] : []), `--name=${name}`, ...flags, IMAGE, 'httpd', '-f');
  return name;
}

test('creates a network, and names the one that a subnet overlaps', async () => {
  const name = uniqueName('net');
  await dashboard.json('/api/networks', { json: { name, subnet: '10.77.0.0/24', internal: true } });
  expect(await docker('network', 'inspect', '--format={{.Internal}} {{(index .IPAM.Config 0).Subnet}}', name)).toBe(
    'true 10.77.0.0/24',
  );
  const create = (json: object) => refusal('/api/networks', { json: { name: `${name}-2`, ...json } });
  expect(await create({ subnet: '10.77.0.128/25' })).toBe(
    `409 10.77.0.128/25 overlaps 10.77.0.0/24, the subnet of ${name}.`,
  );
  expect(await create({ subnet: '10.78.0.5/24' })).toMatch(/^400 .*10.78.0.0\/24/);
  expect(await create({ subnet: 'ten' })).toMatch(/^400 .*not a subnet/);
  expect(await create({ name })).toMatch(/^409 .*already/);
  const { trashId } = await dashboard.json<{ trashId: string }>(`/api/networks/${name}`, { method: 'DELETE' });
  expect(JSON.stringify(await dashboard.json('/api/trash'))).toContain(trashId);
  expect(await docker('network', 'ls', '--quiet', `--filter=name=${name}`)).toBe('');
});

test('keeps a network that a stopped container needs, until that is disconnected', async () => {
  const name = await network();
  const stopped = await container('create');
  await dashboard.json(`/api/networks/${name}/connect`, { json: { container: stopped } });
  const remove = () => refusal(`/api/networks/${name}`, { method: 'DELETE' });
  expect(await remove()).toBe(`409 ${name} is needed by ${stopped} (created).`);
  await dashboard.json(`/api/networks/${name}/disconnect`, { json: { container: stopped } });
  expect(await networksOf(stopped)).toEqual(['bridge']);

  const byId = await container(
    'create',
    `--network=${(await docker('network', 'inspect', '--format={{.Id}}', name)).slice(0, 12)}`,
  );
  expect(await remove()).toContain(byId);
  await docker('rm', byId);
  expect(await remove()).toMatch(/^200/);
  expect(await refusal('/api/networks/bridge', { method: 'DELETE' })).toMatch(/^409 .*belongs to the engine/);
});

test('previews who gains and loses reach, and the change then does just that', async () => {
  const [front, back] = [await network(), await network()];
  const [web, db] = await Promise.all([container('run', `--network=${front}`), container('run', `--network=${back}`)]);
  const change = (action: string, json: object) =>
    dashboard.json<Effects>(`/api/networks/${back}/${action}`, { json: { container: web, ...json } });
  const probe = () => dashboard.json<ProbeAnswer>('/api/reach/probe', { json: { from: db, to: 'site', port: 80 } });

  const { pairs } = await change('connect', { preview: true });
  expect(pairs).toEqual([
    { from: web, to: db, before: 'blocked', after: 'name' },
    { from: db, to: web, before: 'blocked', after: 'name' },
  ]);
  expect(await networksOf(web)).toEqual([front]);
  expect(await refusal(`/api/networks/${back}/connect`, { json: { container: web, aliases: ['a b'] } })).toMatch(
    /^400 .*never resolve/,
  );
  await change('connect', { aliases: ['site'] });
  expect(await probe()).toMatchObject({ reachable: true, contradiction: null });
  expect((await change('disconnect', {})).pairs.map(({ after }) => after)).toEqual(['blocked', 'blocked']);
  expect(await probe()).toMatchObject({ reachable: false, contradiction: null });
});

test('the commands of fixes work when pasted into a shell', async () => {
  const [a, b] = [await network(), await network()];
  const target = await container('run', `--network=${a}`, '--network-alias=store');
  await docker('network', 'connect', b, target);
  const legacy = await container('run');
  const cases = [
    [await container('run', `--network=${b}`), 'store', 'alias_elsewhere'],
    [await container('run', '--network=none'), target, 'no_network'],
    [await container('run'), legacy, 'default_bridge'],
  ];
  await expect
    .poll(
      async () =>
        (await dashboard.fetch(`/api/reach?from=${cases[2]![0]}&to=x`).then((reply) => reply.json())).resolves,
    )
    .toBe(false);
  for (const [from, to, code] of cases) {
    const ask = () => dashboard.json<Answer>(`/api/reach?from=${from}&to=${to}`);
    const { reason, fix } = await ask();
    expect(reason.code).toBe(code);
    await sharedEngine().sh(fix!.command!);
    expect(await docker('exec', from!, 'sh', '-c', `wget -O- http://${to}/ 2>&1 || true`)).toContain('404');
    await expect.poll(async () => (await ask()).reachable).toBe(true);
  }
});

test('lists published ports, and the stopped container that cannot start', async () => {
  const running = await container('run', '--publish=127.0.0.1:18431:80');
  const stopped = await container('create', '--publish=18431:80', '--publish=18431:80/udp');
  const rows = async () =>
    (await dashboard.json<{ ports: PortRow[] }>('/api/ports')).ports
      .filter(({ hostPort }) => hostPort === 18431)
      .map(({ owner, protocol, exposure, collidesWith }) => [owner, protocol, exposure, ...collidesWith].join(' '))
      .sort();
  await expect
    .poll(rows)
    .toEqual([`${running} tcp loopback ${stopped}`, `${stopped} tcp all ${running}`, `${stopped} udp all`].sort());
  expect((await sharedEngine().tryDocker(['start', stopped])).stderr).toMatch(/already (allocated|in use)/);
});
