import { spawn } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { IMAGE, onCleanup, output, privateEngine, projectRoot, startDashboard, tempDir, waitFor } from '../support';
import { requirePrograms } from '../support/apt';
import { expectMainJob } from './main-job';

const NEWEST_NODE_LTS = 26;

test('Docker with user-namespace remapping', async () => {
  const engine = await privateEngine({ daemonConfig: { 'userns-remap': 'default' } });
  expect(await engine.docker('info', '--format={{.SecurityOptions}}')).toContain('userns');
  await expectMainJob(await startDashboard({ engine }), engine);
});

test(`Node ${NEWEST_NODE_LTS}, for the dashboard and its helper`, async () => {
  const prefix = tempDir();
  const name = `node-linux-${process.arch}`;
  await output(['npm', 'install', '--ignore-scripts', `--prefix=${prefix}`, `${name}@${NEWEST_NODE_LTS}`], {
    cwd: prefix,
  });
  const engine = await privateEngine();
  const command = [join(prefix, 'node_modules', name, 'bin/node'), join(projectRoot, 'dist/cli.js')];
  const dashboard = await startDashboard({ engine, command });
  await expectMainJob(dashboard, engine);
  expect(dashboard.output()).not.toMatch(/warning/i);
});

test("Podman's Docker-compatible socket", async () => {
  await requirePrograms({
    podman: 'podman',
    '../lib/podman/netavark': 'netavark',
    '../lib/podman/aardvark-dns': 'aardvark-dns',
  });
  // The Docker engine lends its image, and its network namespace with no uplink.
  const engine = await privateEngine();
  const folder = tempDir();
  const settings = `
    [engine]
    cgroup_manager = "cgroupfs"
    events_logger = "file"
    runtime = "runc"
    tmp_dir = "${folder}/tmp"
    [containers]
    default_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]
    [network]
    network_backend = "netavark"
    network_config_dir = "${folder}/networks"`;
  writeFileSync(join(folder, 'containers.conf'), settings);
  const podman = [
    'env',
    `CONTAINERS_CONF=${folder}/containers.conf`,
    'podman',
    `--root=${folder}/root`,
    `--runroot=/run/${basename(folder)}`,
  ];
  const DOCKER_HOST = `unix://${folder}/podman.sock`;
  const namespace = `--net=/run/netns/stowage-${basename(engine.directory)}`;
  const service = spawn('nsenter', [namespace, ...podman, 'system', 'service', '--time=0', DOCKER_HOST], {
    env: engine.env,
    stdio: 'inherit',
  });
  onCleanup(async () => {
    await engine.runInNamespace([...podman, 'rm', '--all', '--force', '--time=0']);
    service.kill();
    await engine.runInNamespace(['rm', '-rf', '--one-file-system', `/run/${basename(folder)}`]);
  });
  await waitFor(() => existsSync(join(folder, 'podman.sock')));
  await engine.sh(`docker save ${IMAGE} | "$@" load`, podman);

  const dashboard = await startDashboard({ engine, env: { DOCKER_HOST } });
  // Podman 4.3 sends no event for a new network, so nothing may make the dashboard read the host before this.
  await expectMainJob(dashboard, engine, (...args) => engine.docker('--host', DOCKER_HOST, ...args));
  expect((await dashboard.json('/api/host')).engine.product).toBe('Podman');
});
