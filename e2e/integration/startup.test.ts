import { chmodSync, cpSync, mkdirSync, symlinkSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readJsonLines } from '../../lib/api/json-lines';
import { failure } from '../fixtures/api';
import { engineProxy } from '../fixtures/engine-proxy';
import { createVolume, inVolume, runCli, sharedEngine, spawnCli, startDashboard, tempDir, waitFor } from '../support';

const NOBODY = 65534;

test('it listens on loopback only, and says when its port is taken', async () => {
  const { port } = await startDashboard();
  const otherAddress = await new Promise((resolve) =>
    connect(port, '127.0.0.2', () => resolve('open')).on('error', ({ code }) => resolve(code)),
  );
  expect(otherAddress).toBe('ECONNREFUSED');
  const second = await runCli(['--port', String(port), '--no-open']);
  expect(second).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(`Port ${port} is taken`) });
});

test('the sign-in link is all that it prints to stdout', async () => {
  const dashboard = await startDashboard();
  expect(await dashboard.stop()).toMatchObject({ status: 0, stdout: `Stowage is ready: ${dashboard.link}\n` });
});

test('it opens the link in a browser, and measures the volumes before the page asks', async () => {
  const volume = await createVolume(sharedEngine(), { file: '12345' });
  const programs = tempDir();
  const opened = join(programs, 'opened');
  writeFileSync(opened, '');
  for (const opener of ['xdg-open', 'open'])
    writeFileSync(join(programs, opener), `#!/bin/sh\necho "$1" > '${opened}'`, { mode: 0o755 });
  const running = spawnCli(['--port', '0'], { env: { PATH: `${programs}:${process.env.PATH}` } });
  const link = await waitFor(() => readFileSync(opened, 'utf8'));
  await waitFor(() => running.stdout().includes(link));

  const [url, token] = link.trim().split('/#token=');
  const events = await fetch(`${url}/api/events`, { headers: { Authorization: `Bearer ${token}` } });
  let size;
  for await (const { sizes } of readJsonLines(events.body)) if ((size = sizes?.[volume])) break;
  expect(size).toMatchObject({ bytes: 5, files: 1 });
});

test.each([[['--port', 'eighty']], [['exprot']], [['export']], [['--nonsense']]])('%j is wrong usage', async (args) => {
  expect(await runCli(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^error: /) });
});

test('without its engine it says what it tried, and recovers once the engine is there', async () => {
  const socket = join(tempDir(), 'docker.sock');
  const dashboard = await startDashboard({ env: { DOCKER_HOST: `unix://${socket}` } });
  expect(await failure(dashboard.fetch('/api/volumes'))).toMatchObject({
    status: 503,
    details: [`unix://${socket} (DOCKER_HOST): no such socket`],
  });
  symlinkSync(sharedEngine().socketPath, socket);
  expect((await dashboard.json('/api/host')).engine.address).toBe(`unix://${socket}`);
});

test('a user other than root is told of a closed socket, and reads any file through an open one', async () => {
  const engine = sharedEngine();
  const volume = await createVolume(engine, { secret: 'kept' });
  await inVolume(engine, volume, 'chown -R 999 .; chmod 700 .; chmod 000 secret');
  const proxy = await engineProxy(engine);
  // The checkout may lie in a home folder that is closed to this user.
  const [copy, home] = [tempDir(), tempDir()];
  mkdirSync(join(copy, 'dist'));
  for (const path of ['dist', 'package.json'])
    cpSync(join(import.meta.dirname, '../..', path), join(copy, path), { recursive: true });
  cpSync(process.execPath, join(copy, 'node'));
  for (const folder of [copy, home, join(proxy.socketPath, '..')]) chmodSync(folder, 0o777);
  const uid = process.getuid() === 0 ? NOBODY : undefined;
  const options = { uid, home, cwd: home, env: proxy.env, command: [join(copy, 'node'), join(copy, 'dist/cli.js')] };

  chmodSync(proxy.socketPath, 0o000);
  expect(await runCli(['export', volume, '-o', '-'], options)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no permission[^]*usermod/),
  });

  chmodSync(proxy.socketPath, 0o666);
  const { bytes } = await runCli(['export', volume, '-o', '-'], options);
  expect(await engine.sh('tar -xO ./secret', [], { input: bytes })).toBe('kept');
});
