import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { findOnPath, output, run } from '../process';
import { scratchRoot } from '../scratch';
import { waitFor } from '../wait-for';
import { detach } from './detach';
import type { Driver, EngineSpec, EngineVersion } from './driver';

const baseImages = { old: 'docker:20.10-dind', current: 'docker:28-dind' };

async function provideImage(version: EngineVersion): Promise<string> {
  if (!findOnPath('docker') || (await run(['docker', 'version'])).status !== 0) {
    throw new Error('A disposable engine needs either root on Linux, or a running Docker to nest it in.');
  }
  if (process.env.STOWAGE_TEST_NESTED_IMAGE) return process.env.STOWAGE_TEST_NESTED_IMAGE;
  const image = `stowage-test-engine:${version}`;
  if ((await run(['docker', 'image', 'inspect', image])).status !== 0) {
    console.error(`Building ${image} from ${baseImages[version]} on your Docker (once)`);
    const input = await readFile(join(import.meta.dirname, 'nested.Dockerfile'));
    await output(['docker', 'build', '--tag', image, '--build-arg', `BASE=${baseImages[version]}`, '-'], { input });
  }
  return image;
}

/** A dockerd in a privileged container with no network, on the user's own engine. teardown.sh undoes it. */
export function nestedDriver(spec: EngineSpec): Driver {
  const name = `stowage-${basename(spec.directory)}`;
  const at = (path: string) => join(spec.directory, path);
  const enter = ['docker', 'exec', '--interactive', name];
  const pidFile = '/run/stowage-dockerd.pid';

  return {
    enter,
    pidFile,

    async create() {
      const image = await provideImage(spec.version);
      await writeFile(at('nested'), '');
      const shared = scratchRoot();
      const flags = ['--detach', '--rm', '--init', '--privileged', '--network=none', `--name=${name}`];
      const mounts = ['--volume=/var/lib/docker', `--volume=${shared}:${shared}`];
      // The image's `dind` script prepares cgroups; it would also mount a tmpfs over /tmp, were that no mount point.
      const idle = 'exec $(command -v dind) sleep 2147483647';
      await output(['docker', 'run', ...flags, ...mounts, '--volume=/tmp', '--entrypoint=sh', image, '-c', idle]);
      const relay = join(import.meta.dirname, 'socket-relay.js');
      detach(spec, [process.execPath, relay, at('docker.sock'), name], process.env);
      await waitFor(() => existsSync(at('docker.sock')), { what: 'the relay to start' });
    },

    launch() {
      const flags = [
        `--config-file=${at('daemon.json')}`,
        '--host=unix:///var/run/docker.sock',
        `--pidfile=${pidFile}`,
      ];
      detach(spec, [...enter, 'dockerd', ...flags, ...spec.extraArgs], process.env);
      return Promise.resolve();
    },
  };
}
