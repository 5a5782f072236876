import { expect, test } from 'vitest';
import { failure, volumeUrl } from '../fixtures/api';
import { sharedEngine, startDashboard, tempDir, uniqueName, waitFor } from '../support';

test('a helper that its file system has blocked ends in a message, and the next request gets another', async () => {
  const engine = sharedEngine();
  const [volume, folder] = [uniqueName(), tempDir()];
  await engine.docker('volume', 'create', '-o', 'type=none', '-o', 'o=bind', '-o', `device=${folder}`, volume);
  await engine.sh('echo line > "$1/log"', [folder]);
  const dashboard = await startDashboard({ env: { DOCKER_CLIENT_TIMEOUT: '6000' } });
  // Following a file keeps the helper from leaving. On a busy machine, its start may miss the short deadline.
  const following = await waitFor(async () => {
    const response = await dashboard.fetch(volumeUrl(volume, 'follow', { path: '/log' }));
    return response.ok && response;
  });

  // Frozen, the agent is as deaf as it is inside a call to a file server that has gone.
  await engine.docker(
    'pause',
    await engine.docker('ps', '--quiet', '--filter=status=running', `--filter=volume=${volume}`),
  );
  expect(await failure(dashboard.fetch(volumeUrl(volume, 'files')))).toMatchObject({
    status: 504,
    message: 'The file system did not answer within 6 seconds.',
  });
  await expect(following.text()).rejects.toThrow('terminated');
  await expect.poll(() => dashboard.json(volumeUrl(volume, 'files'))).toMatchObject({ total: 1 });
  await waitFor(async () => (await engine.tryDocker(['volume', 'rm', volume])).status === 0);
});
