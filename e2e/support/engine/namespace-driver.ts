import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { neutralEnv, output } from '../process';
import { waitFor } from '../wait-for';
import { detach } from './detach';
import type { Driver, EngineSpec } from './driver';

/** A dockerd on this machine, in a network namespace with no uplink. teardown.sh undoes it. */
export function namespaceDriver(spec: EngineSpec): Driver {
  const name = `stowage-${basename(spec.directory)}`;
  const at = (path: string) => join(spec.directory, path);
  const env = { ...neutralEnv(), PATH: spec.path };
  // Not `ip netns exec`, which remounts /sys and hides the cgroups.
  const enter = ['nsenter', `--net=/run/netns/${name}`];

  return {
    enter,
    pidFile: at('pid'),

    async create() {
      await output(['ip', 'netns', 'add', name], { env });
      await output(['ip', '-n', name, 'link', 'set', 'lo', 'up'], { env });
      // Left alone, dockerd would adopt the machine's containerd if one runs.
      const disabled = ['io.containerd.grpc.v1.cri', 'io.containerd.internal.v1.opt', 'io.containerd.nri.v1.nri'];
      await writeFile(at('containerd.toml'), `version = 2\ndisabled_plugins = ${JSON.stringify(disabled)}\n`);
      const flags = [
        `--config=${at('containerd.toml')}`,
        `--root=${at('containerd/root')}`,
        `--state=${at('containerd/state')}`,
        `--address=${at('containerd.sock')}`,
      ];
      detach(spec, [...enter, 'containerd', ...flags], env);
      await waitFor(() => existsSync(at('containerd.sock')), { what: 'containerd to start' });
    },

    launch() {
      const flags = [
        `--config-file=${at('daemon.json')}`,
        `--host=unix://${at('docker.sock')}`,
        `--containerd=${at('containerd.sock')}`,
        `--data-root=${at('data')}`,
        `--exec-root=${at('exec')}`,
        `--pidfile=${at('pid')}`,
        '--exec-opt=native.cgroupdriver=cgroupfs',
        `--cgroup-parent=/${name}`,
      ];
      detach(spec, [...enter, 'dockerd', ...flags, ...spec.extraArgs], env);
      return Promise.resolve();
    },
  };
}
