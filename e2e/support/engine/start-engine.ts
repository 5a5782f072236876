import { mkdir, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ownedDirectory, sweep, tearDown } from '../scratch';
import { provideDocker } from './debian-packages';
import type { EngineSpec, EngineVersion } from './driver';
import { driverFor, Engine } from './engine';

/** The one image that every engine has. Without a command it idles, and stops at once when asked. */
export const IMAGE = 'fixture:busybox';

export interface EngineOptions {
  /** By default, the one that STOWAGE_TEST_DOCKER names. */
  version?: EngineVersion;
  /** Added to daemon.json. */
  daemonConfig?: Record<string, unknown>;
  /** Added to dockerd's command line. */
  extraArgs?: string[];
}

// Small subnets, because the default pools run out at about 30 networks.
const baseConfig = { 'default-address-pools': [{ base: '10.208.0.0/12', size: 24 }], 'shutdown-timeout': 2 };

const importImage = `
  busybox=$(command -v busybox.static || command -v busybox)
  root=$(mktemp -d); cd "$root"; chmod 755 .
  mkdir bin etc tmp; chmod 1777 tmp; cp "$busybox" bin/busybox
  bin/busybox --list | grep -vx busybox | sed 's|^|bin/|' |
    python3 -c 'import os, sys; [os.symlink("busybox", name) for name in sys.stdin.read().split()]'
  tar -c . | docker import --change 'CMD ["sh", "-c", "trap exit TERM; sleep 30d & wait"]' - "$1"
  rm -rf "$root"`;

export function chosenVersion(): EngineVersion {
  const version = process.env.STOWAGE_TEST_DOCKER ?? 'current';
  if (version === 'old' || version === 'current') return version;
  throw new Error(`STOWAGE_TEST_DOCKER is "old" or "current", not "${version}".`);
}

/** Starts an engine that lasts until it is destroyed or this process ends. */
export async function startEngine(options: EngineOptions = {}): Promise<Engine> {
  const { version = chosenVersion(), daemonConfig, extraArgs = [] } = options;
  const nested = process.platform !== 'linux' || process.getuid?.() !== 0 || process.env.STOWAGE_TEST_NESTED === '1';
  const { path, plugins } = nested
    ? { path: process.env.PATH ?? '', plugins: [join(homedir(), '.docker/cli-plugins')] }
    : await provideDocker(version);
  await sweep();

  const directory = ownedDirectory();
  const spec: EngineSpec = { directory, version, nested, extraArgs, path };
  const save = (file: string, value: unknown) => writeFile(join(directory, file), JSON.stringify(value));
  try {
    await mkdir(join(directory, 'cli'));
    await save('cli/config.json', { cliPluginsExtraDirs: plugins });
    await save('daemon.json', { ...baseConfig, ...daemonConfig });
    await save('engine.json', spec);
    await driverFor(spec).create();
    const engine = new Engine(directory);
    await engine.start();
    await engine.sh(importImage, [IMAGE]);
    return engine;
  } catch (error) {
    await tearDown(directory);
    throw error;
  }
}
