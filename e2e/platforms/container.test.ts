import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { volumeUrl } from '../fixtures/api';
import { createVolume, privateEngine, projectRoot, tempDir, waitFor } from '../support';
import { makeBaseImage } from './base-image';

const GET = `fetch(process.argv[1], { headers: { authorization: 'Bearer ' + process.argv[2] } })
  .then((reply) => reply.text(), (error) => error.cause.code)
  .then(console.log)`;

test('the Dockerfile builds, and compose.yaml serves a file on loopback only', { timeout: 1_800_000 }, async () => {
  const engine = await privateEngine();
  await makeBaseImage(engine, 'local-node');
  const build =
    'DOCKER_BUILDKIT=0 docker build --network=none --build-arg=BASE_IMAGE=local-node -t stowage-dashboard "$1"';
  await engine.sh(build, [projectRoot]);

  // The socket must be this engine's, and never the machine's own.
  const override = join(tempDir(), 'socket.json');
  writeFileSync(
    override,
    JSON.stringify({ services: { dashboard: { volumes: [`${engine.socketPath}:/var/run/docker.sock`] } } }),
  );
  const compose = (...args) => engine.compose('-f', join(projectRoot, 'compose.yaml'), '-f', override, ...args);
  const { volumes } = JSON.parse(await compose('config', '--format=json')).services.dashboard;
  expect(volumes.map(({ source }) => source).sort()).toEqual([engine.socketPath, 'home']);
  await compose('up', '--detach', '--no-build');

  const volume = await createVolume(engine, { 'conf/app.ini': 'port=80' });
  const token = await waitFor(async () => /#token=(\S+)/.exec(await compose('logs'))?.[1]);
  const readAt = (address) =>
    engine.sh('"$@"', [
      process.execPath,
      '-e',
      GET,
      `http://${address}:4747${volumeUrl(volume, 'content', { path: '/conf/app.ini' })}`,
      token,
    ]);
  expect(await readAt('127.0.0.1')).toBe('port=80');

  expect(await engine.docker('port', 'stowage-dashboard-1')).toBe('4747/tcp -> 127.0.0.1:4747');
  const otherAddress = await engine.docker(
    'inspect',
    '--format={{range .NetworkSettings.Networks}}{{.Gateway}}{{end}}',
    'stowage-dashboard-1',
  );
  expect(await readAt(otherAddress)).toBe('ECONNREFUSED');
});
