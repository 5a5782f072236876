import { isDeepStrictEqual } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import type { Service } from '@/lib/host/model';
import type { Answer, ProbeAnswer } from '@/lib/reach/model';
import { createService, startSwarm } from '../fixtures/swarm';
import { IMAGE, privateEngine, startDashboard, waitFor, type Dashboard, type Engine } from '../support';

let engine: Engine;
let dashboard: Dashboard;

const services = async () => (await dashboard.json<{ services: Service[] }>('/api/services')).services;
const running = async () =>
  Object.fromEntries(
    (await services()).map(({ name, tasks }) => [name, tasks.filter(({ state }) => state === 'running').length]),
  );
const ask = (from: string, to: string) => dashboard.json<Answer>(`/api/reach?from=${from}&to=${to}`);
const probe = (from: string, to: string) =>
  dashboard.json<ProbeAnswer>('/api/reach/probe', { json: { from, to, port: 80 } });

async function realAddresses(name: string): Promise<string[]> {
  const output = await engine.docker('exec', 'client', 'sh', '-c', `nslookup -type=a ${name}. | sed -n '/^Name/,$p'`);
  return [...output.matchAll(/^Address: (\S+)/gm)].map(([, address]) => address!).sort();
}

// The dashboard starts first, so everything that it knows of the Swarm has come through events.
beforeAll(async () => {
  engine = await privateEngine({ daemonConfig: { dns: ['127.0.0.1'] } });
  dashboard = await startDashboard({ engine });
  expect(await services()).toEqual([]);
  await startSwarm(engine);
  await createService(engine, 'direct', '--network=mesh', '--endpoint-mode=dnsrr');
  await createService(engine, 'idle', '--network=mesh', '--replicas=0');
  await engine.docker('run', '--detach', '--name=client', '--network=mesh', IMAGE);
  await engine.docker('run', '--detach', '--name=outsider', IMAGE);
  await waitFor(async () => isDeepStrictEqual(await running(), { direct: 1, idle: 0, web: 2 }), {
    what: 'the tasks to run',
  });
});

test('shows services with their virtual IPs, tasks and mounts', async () => {
  const cidr = await engine.docker('service', 'inspect', '--format={{(index .Endpoint.VirtualIPs 0).Addr}}', 'web');
  const [direct, , web] = await services();
  expect(web).toMatchObject({
    networks: [{ network: 'mesh', virtualIp: cidr.split('/')[0], aliases: ['site'] }],
    mounts: [{ type: 'volume', source: 'pages', destination: '/srv', driver: 'local' }],
  });
  expect(web!.tasks.map(({ name }) => name)).toEqual(
    (await engine.docker('ps', '--filter=name=web', '--format={{.Names}}')).split('\n').sort(),
  );
  expect(direct!.networks[0]!.virtualIp).toBeNull();
});

test.for([
  ['web', 1],
  ['SITE', 1],
  ['web.mesh', 1],
  ['tasks.web', 2],
  ['tasks.site', 2],
  ['direct', 1],
  ['idle', 0],
] as const)('resolves %s as the engine does', async ([name, count]) => {
  await expect.poll(() => realAddresses(name)).toHaveLength(count);
  const { addresses, reachable } = await ask('client', name);
  expect(addresses.sort()).toEqual(await realAddresses(name));
  expect(reachable).toBe(count > 0);
  // A virtual IP carries traffic only where the kernel has IPVS; elsewhere the probe must own up to the contradiction.
  const probeAgreesWithWget = async () => {
    const fetching = engine.docker('exec', 'client', 'sh', '-c', `timeout 3 wget -O- http://${name}/ 2>&1 || true`);
    const [output, answer] = await Promise.all([fetching, probe('client', name)]);
    const served = output.includes('404');
    return answer.reachable === served && (answer.contradiction === null) === (served === reachable);
  };
  await expect.poll(probeAgreesWithWget).toBe(true);
});

test('explains what fails, and admits what another node may hold', async () => {
  expect((await ask('client', 'idle')).reason.code).toBe('no_tasks');
  expect(await ask('client', 'elsewhere')).toMatchObject({ resolves: null, reason: { code: 'other_node' } });
  expect(await ask('outsider', 'web')).toMatchObject({
    resolves: false,
    fix: { command: 'docker network connect mesh outsider' },
  });
  const response = await dashboard.fetch('/api/networks/mesh', { method: 'DELETE' });
  expect((await response.json()).error.message).toContain('the service idle');
});

test('follows scaling and removal', async () => {
  await engine.docker('service', 'scale', '--detach', 'idle=1');
  await engine.docker('service', 'rm', 'direct');
  await expect.poll(running).toEqual({ idle: 1, web: 2 });
});
