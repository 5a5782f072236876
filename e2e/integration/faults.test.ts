import { setTimeout as delay } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { bytesOf, failure, volumeUrl } from '../fixtures/api';
import { engineProxy } from '../fixtures/engine-proxy';
import { hangingVolume } from '../fixtures/hanging-volume';
import { createVolume, IMAGE, inVolume, privateEngine, startDashboard, uniqueName, waitFor } from '../support';

let engine, small, large;
beforeAll(async () => {
  engine = await privateEngine();
  small = await createVolume(engine, { 'a.txt': 'a' });
  large = await createVolume(engine);
  await inVolume(engine, large, 'truncate -s 20G zeros');
});

/** Runs a test with a dashboard of its own, which must then end cleanly and leave no helper. */
const withDashboard =
  (body, options = async () => ({})) =>
  async () => {
    const dashboard = await startDashboard({ engine, ...(await options()) });
    await body(dashboard);
    expect((await dashboard.stop()).status).toBe(0);
    expect(await engine.helpers()).toEqual([]);
  };

const read = async (dashboard) => (await dashboard.fetch(volumeUrl(small, 'content', { path: '/a.txt' }))).text();
const volumeNames = async (dashboard) => (await dashboard.json('/api/volumes')).volumes.map(({ name }) => name);
const noHelpers = () => waitFor(async () => (await engine.helpers()).length === 0);
const drain = (response) => response.body.pipeTo(new WritableStream());

test(
  'helpers are locked down, and Ctrl+C removes them in the middle of a download',
  withDashboard(async (dashboard) => {
    await read(dashboard);
    await dashboard.fetch(volumeUrl(large, 'export', { format: 'tar' }));
    const helpers = JSON.parse(await engine.docker('inspect', ...(await engine.helpers())));
    expect(helpers).toHaveLength(2);
    for (const { HostConfig, Mounts } of helpers) {
      expect(HostConfig).toMatchObject({
        NetworkMode: 'none',
        ReadonlyRootfs: true,
        CapDrop: ['ALL'],
        LogConfig: { Type: 'none' },
      });
      expect(Mounts).toMatchObject([{ RW: false }]);
    }
  }),
);

test('helpers vanish when the dashboard is killed', async () => {
  const dashboard = await startDashboard({ engine });
  await read(dashboard);
  await dashboard.fetch(volumeUrl(large, 'export', { format: 'tar' }));
  await dashboard.kill();
  await expect.poll(() => engine.helpers()).toEqual([]);
});

test(
  'a client that leaves, early or mid-download, takes its helper with it',
  withDashboard(async (dashboard) => {
    const leave = new AbortController();
    await dashboard.fetch(volumeUrl(large, 'export'), { signal: leave.signal });
    const early = dashboard.fetch(volumeUrl(large, 'export'), { signal: leave.signal });
    await waitFor(async () => (await engine.helpers()).length === 2);
    leave.abort();
    await early.catch(() => undefined);
    await noHelpers();
  }),
);

test(
  'a killed helper breaks its downloads, and the next request gets a new one',
  withDashboard(async (dashboard) => {
    const downloads = [volumeUrl(large, 'export', { format: 'tar' }), volumeUrl(large, 'content', { path: '/zeros' })];
    const responses = await Promise.all(downloads.map((url) => dashboard.fetch(url)));
    await engine.docker('kill', ...(await engine.helpers()));
    for (const response of responses) await expect(drain(response)).rejects.toThrow('terminated');
    expect(await read(dashboard)).toBe('a');
  }),
);

test(
  'a file that shrinks mid-download breaks the connection, and a stalled download holds up nobody',
  withDashboard(async (dashboard) => {
    const volume = await createVolume(engine);
    await inVolume(engine, volume, 'truncate -s 1G file');
    const response = await dashboard.fetch(volumeUrl(volume, 'content', { path: '/file' }));
    expect(await read(dashboard)).toBe('a');
    await inVolume(engine, volume, ': > file');
    await expect(drain(response)).rejects.toThrow('terminated');
  }),
);

test(
  'a pruned helper image is made again',
  withDashboard(async (dashboard) => {
    await bytesOf(dashboard.fetch(volumeUrl(small, 'export')));
    await engine.docker('rmi', await engine.docker('images', '-q', 'stowage-helper'));
    const outdated = await engine.tryDocker(
      ['import', '-c', 'LABEL stowage.helper-image=1', '-', 'stowage-helper:outdated'],
      { input: Buffer.alloc(1024) },
    );
    expect(outdated.status).toBe(0);
    expect(await read(dashboard)).toBe('a');
    expect(await engine.docker('images', '--format', '{{.Tag}}', 'stowage-helper')).toMatch(/^[0-9a-f]{16}$/);
  }),
);

test(
  'a helper image without Node is named as the cause',
  withDashboard(
    async (dashboard) => {
      expect(await failure(dashboard.fetch(volumeUrl(small, 'files')))).toMatchObject({
        message: expect.stringMatching(/"node": executable file not found/),
      });
    },
    async () => ({ args: ['--helper-image', IMAGE] }),
  ),
);

test('a volume that vanishes just before its helper mounts it is not created again', async () => {
  const volume = await createVolume(engine, { a: 'a' });
  const proxy = await engineProxy(engine, {
    before: (_, path) => path.includes('/containers/create') && engine.docker('volume', 'rm', volume),
  });
  const dashboard = await startDashboard({ engine, env: proxy.env });
  expect(await failure(dashboard.fetch(volumeUrl(volume, 'export')))).toMatchObject({
    status: 404,
    code: 'no_such_volume',
  });
  expect(await engine.docker('volume', 'ls', '-q')).not.toContain(volume);
  expect(await engine.helpers()).toEqual([]);
});

test('a container that vanishes between the list and its inspection is left out', async () => {
  const id = await engine.docker('create', IMAGE);
  const proxy = await engineProxy(engine, { before: (_, path) => path.includes(id) && engine.tryDocker(['rm', id]) });
  const dashboard = await startDashboard({ engine, env: proxy.env });
  expect((await dashboard.json('/api/host')).containers).toEqual([]);
  expect(proxy.requests.join()).toContain(id);
});

test(
  'a mount that fails says why, without its password',
  withDashboard(async (dashboard) => {
    const volume = uniqueName();
    await engine.docker(
      'volume',
      'create',
      '-o',
      'type=tmpfs',
      '-o',
      'device=tmpfs',
      '-o',
      'o=password=hunter2',
      volume,
    );
    const { status, message } = await failure(dashboard.fetch(volumeUrl(volume, 'files')));
    expect([status, message]).toEqual([502, expect.stringMatching(/failed to mount local volume/)]);
    expect(message).not.toContain('hunter2');
    await engine.docker('volume', 'rm', volume);
  }),
);

test(
  'a hanging mount holds up nothing else, a hanging engine ends in messages, and both leave nothing behind',
  withDashboard(
    async (dashboard) => {
      const hanging = await hangingVolume(engine);
      await expect.poll(() => read(dashboard)).toBe('a');
      const mounting = failure(dashboard.fetch(volumeUrl(hanging.name, 'files')));
      await waitFor(hanging.hasCaught);
      expect((await dashboard.json('/api/cleanup')).volumes).toContainEqual(expect.objectContaining({ name: small }));
      const download = await dashboard.fetch(volumeUrl(large, 'content', { path: '/zeros' }));

      await engine.signal('STOP');
      try {
        const urls = [volumeUrl(small, 'files'), volumeUrl(small, 'export'), '/api/cleanup'];
        const broken = expect(drain(download)).rejects.toThrow('terminated');
        expect(await Promise.all([mounting, ...urls.map((url) => failure(dashboard.fetch(url)))])).toMatchObject([
          { status: 504, message: expect.stringContaining(`mounting ${hanging.name}`) },
          { status: 504, message: 'The engine did not answer within 8 seconds.' },
          { status: 504, message: 'The engine did not answer within 8 seconds.' },
          { status: 504, message: 'The engine did not answer within 8 seconds.' },
        ]);
        await broken;
      } finally {
        await engine.signal('CONT');
        await hanging.release();
      }
      await noHelpers();
      await expect.poll(() => read(dashboard)).toBe('a');
      await engine.docker('volume', 'rm', hanging.name);
    },
    async () => ({ env: { DOCKER_CLIENT_TIMEOUT: '8000' } }),
  ),
);

test('a helper that the engine makes only after Stowage has given up is removed', async () => {
  let wake;
  const asleep = new Promise((resolve) => (wake = resolve));
  const proxy = await engineProxy(engine, { before: (_, path) => path.includes('/containers/create') && asleep });
  const dashboard = await startDashboard({ engine, env: { ...proxy.env, DOCKER_CLIENT_TIMEOUT: '1000' } });
  // On a busy machine, an earlier request may be the one that is late.
  await waitFor(
    async () =>
      (await failure(dashboard.fetch(volumeUrl(small, 'export')))).status === 504 &&
      proxy.requests.join().includes('/containers/create'),
  );
  wake();
  await expect.poll(() => proxy.requests.join('\n')).toMatch(/DELETE \S+\/containers\//);
  await noHelpers();
  await dashboard.stop();
});

test('a burst of 500 events leaves the model right, and an idle dashboard asks the engine nothing', async () => {
  const proxy = await engineProxy(engine);
  const dashboard = await startDashboard({ engine, env: proxy.env });
  const burst = async () =>
    (await dashboard.json('/api/host')).volumes.filter(({ name }) => name.startsWith('burst-')).length;
  expect(await burst()).toBe(0);
  const names = Array.from({ length: 250 }, (_, index) => `burst-${index}`);
  const container = await engine.docker('create', ...names.flatMap((name) => ['-v', `${name}:/${name}`]), IMAGE);
  await engine.docker('rm', container);
  await engine.docker('volume', 'rm', ...names.slice(3));
  await expect.poll(burst).toBe(3);
  expect(proxy.requests.filter((line) => line.includes('/containers/json'))).toHaveLength(1);

  const events = await dashboard.fetch('/api/events');
  await waitFor(async () => {
    const before = proxy.requests.length;
    await delay(2000);
    return proxy.requests.length === before;
  });
  await events.body.cancel();
  await dashboard.stop();
});

test(
  '50 clients browse at once through one helper, beside a second dashboard',
  withDashboard(async (dashboard) => {
    const other = await startDashboard({ engine });
    const texts = await Promise.all([other, ...Array(50).fill(dashboard)].map(read));
    expect(texts).toEqual(Array(51).fill('a'));
    const helpers = await engine.helpers();
    expect(helpers).toHaveLength(2);
    await other.stop();
    expect(await read(dashboard)).toBe('a');
    expect(helpers).toEqual(expect.arrayContaining(await engine.helpers()));
  }),
);

test(
  'folders nested too deep, and too large a page, are refused',
  withDashboard(async (dashboard) => {
    const volume = await createVolume(engine);
    await inVolume(engine, volume, `mkdir -p ${'d/'.repeat(1001)}`);
    const refusals = [volumeUrl(volume, 'usage'), volumeUrl(volume, 'files', { limit: '5001' })];
    expect(await Promise.all(refusals.map((url) => failure(dashboard.fetch(url))))).toMatchObject([
      { status: 422, code: 'too_deep' },
      { status: 400, message: expect.stringContaining('5000') },
    ]);
  }),
);

test('past 16 helpers, a request is refused at once', async () => {
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  const proxy = await engineProxy(engine, { before: (_, path) => path.includes('/images/') && gate });
  const dashboard = await startDashboard({ engine, env: proxy.env });
  const requests = Array.from({ length: 17 }, () =>
    failure(dashboard.fetch(volumeUrl(small, 'export'))).catch(() => undefined),
  );
  expect(await Promise.race(requests)).toMatchObject({ status: 429, code: 'too_many_helpers' });
  await dashboard.kill();
  release();
});

test(
  'after the engine restarts, the model and browsing recover by themselves',
  withDashboard(async (dashboard) => {
    await volumeNames(dashboard);
    await read(dashboard);
    await engine.stop();
    await expect.poll(() => failure(dashboard.fetch('/api/volumes'))).toMatchObject({ status: 503, code: 'no_engine' });
    await engine.start();
    const added = await createVolume(engine);
    expect(await volumeNames(dashboard)).toContain(added);
    expect(await read(dashboard)).toBe('a');
  }),
);
