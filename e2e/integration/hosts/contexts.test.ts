import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { readJsonLines } from '@/lib/api/json-lines';
import { createVolume, output, runCli, sharedEngine, startDashboard, tempDir, waitFor } from '../../support';
import { dockerConfig, listen, makeCertificates, startSshd } from '../../support/remote';
import { tlsEngine } from '../../support/tls-engine';

const blob = randomBytes(6_000_000);
let engine, port, certificates, env, dashboard, volume;

// DOCKER_HOST stays on the shared engine, so whatever shows the volume has come through the context.
beforeAll(async () => {
  ({ engine, port, certificates } = await tlsEngine());
  const [ssh, strangers, silentPort] = await Promise.all([startSshd(engine), makeCertificates(), listen(() => {})]);
  const tls = (ca, client, host = '127.0.0.1') =>
    `host=tcp://${host}:${port},ca=${ca}/ca.pem${client ? `,cert=${client}/cert.pem,key=${client}/key.pem` : ''}`;
  const config = dockerConfig(engine);
  const endpoints = {
    unix: `host=unix://${engine.socketPath}`,
    tls: tls(certificates, certificates),
    ssh: 'host=ssh://box',
    'tls-other-ca': tls(strangers, certificates),
    'tls-other-client': tls(certificates, strangers),
    'tls-no-client': tls(certificates),
    'tls-other-name': tls(certificates, certificates, 'localhost'),
    'tls-left-out': `host=tcp://127.0.0.1:${port}`,
    'ssh-stranger': 'host=ssh://stranger',
    'ssh-impostor': 'host=ssh://impostor',
    'ssh-locked': 'host=ssh://locked',
    dead: `host=unix://${tempDir()}/gone.sock`,
    hanging: `host=tcp://127.0.0.1:${silentPort}`,
  };
  for (const [name, endpoint] of Object.entries(endpoints)) await config.add(name, endpoint);
  const damaged = join(config.folder, 'contexts/meta', createHash('sha256').update('damaged').digest('hex'));
  mkdirSync(damaged);
  writeFileSync(join(damaged, 'meta.json'), '{"Name": "dam');
  env = { DOCKER_CONFIG: config.folder, PATH: `${ssh.bin}:${sharedEngine().env.PATH}` };
  volume = await createVolume(engine, { 'conf/app.ini': 'port=80', blob });
  dashboard = await startDashboard({ env });
});

const errorOf = async (path) => (await (await dashboard.fetch(path)).json()).error;

// ssh comes first, so that the helper image is imported through it.
describe.each(['ssh', 'tls'])('over %s', (context) => {
  test('browses and follows changes, and a crash leaves no helper', async () => {
    const own = await startDashboard({ env });
    const { entries } = await own.json(`/api/volumes/${volume}/files?path=/conf&context=${context}`);
    expect(entries.map(({ name }) => name)).toEqual(['app.ini']);
    const content = await own.fetch(`/api/volumes/${volume}/content?path=/blob&context=${context}`);
    expect(Buffer.from(await content.arrayBuffer()).equals(blob)).toBe(true);

    const added = await createVolume(engine);
    await waitFor(async () =>
      (await own.json(`/api/volumes?context=${context}`)).volumes.some(({ name }) => name === added),
    );
    expect(await engine.helpers()).not.toEqual([]);
    await own.kill();
    await expect.poll(() => engine.helpers()).toEqual([]);
  });

  test('exports, and leaves no helper', async () => {
    const cwd = tempDir();
    const exported = await runCli(['export', volume, '-o', 'out.tar', '--context', context], { env, cwd });
    expect(exported.status, exported.stderr).toBe(0);
    await output(['tar', '-xf', 'out.tar', './blob'], { cwd });
    expect(readFileSync(join(cwd, 'blob')).equals(blob)).toBe(true);
    expect(await engine.helpers()).toEqual([]);
  });
});

test("Docker's TLS variables work as a context does", async () => {
  const variables = { DOCKER_HOST: `tcp://127.0.0.1:${port}`, DOCKER_TLS_VERIFY: '1', DOCKER_CERT_PATH: certificates };
  const { status, stderr } = await runCli(['export', volume, '-o', 'out.tar'], { env: variables });
  expect(status, stderr).toBe(0);
});

test('each request stays on the host that it names', async () => {
  expect((await dashboard.fetch(`/api/volumes/${volume}/files?context=unix`)).status).toBe(200);
  expect((await errorOf(`/api/volumes/${volume}/files`)).code).toBe('no_such_volume');
  expect((await errorOf('/api/volumes?context=typo')).code).toBe('no_such_context');
  expect((await errorOf('/api/volumes?context=damaged')).code).toBe('bad_docker_config');
});

test("the commands in a finding's fix name the context", async () => {
  const { findings } = await dashboard.json('/api/findings?context=unix&wait=0');
  expect(findings.find(({ rule }) => rule === 'orphaned-volume').fix).toContain('`stowage --context unix prune --all`');
});

test.each([
  ['tls-other-ca', 'not signed by your ca.pem'],
  ['tls-other-client', 'did not accept your client certificate'],
  ['tls-no-client', 'did not accept your client certificate'],
  ['tls-other-name', 'certificate is for another name'],
  ['tls-left-out', 'expects TLS'],
  ['ssh-stranger', 'does not know its host key'],
  ['ssh-impostor', 'not the one that ssh knows'],
  ['ssh-locked', 'accepted none of your ssh keys'],
  ['dead', 'no such socket'],
])('%s fails with its cause', async (context, cause) => {
  expect(await errorOf(`/api/volumes?context=${context}`)).toMatchObject({
    code: 'no_engine',
    message: expect.stringContaining(cause),
  });
});

test('every host answers while one hangs', async () => {
  const leave = new AbortController();
  let gaveUp = false;
  dashboard.fetch('/api/volumes?context=hanging', { signal: leave.signal }).then(
    () => (gaveUp = true),
    () => {},
  );
  const { current, contexts } = await dashboard.json('/api/contexts');
  expect(current).toBe('default');
  expect(contexts).toHaveLength(14);
  expect(contexts).toContainEqual({ name: 'ssh', description: '', address: 'ssh://box' });

  const statuses = new Map();
  const { body } = await dashboard.fetch('/api/contexts/status', { signal: leave.signal });
  for await (const status of readJsonLines(body)) if (statuses.set(status.name, status).size === 13) break;
  expect(statuses.has('hanging')).toBe(false);
  expect(gaveUp).toBe(false);
  leave.abort();
  const live = [...statuses.values()].filter((status) => status.engine).map(({ name }) => name);
  expect(live.sort()).toEqual(['default', 'ssh', 'tls', 'unix']);
});
