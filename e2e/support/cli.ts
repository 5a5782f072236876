import { join } from 'node:path';
import { onCleanup } from './cleanup';
import type { Engine } from './engine/engine';
import { sharedEngine } from './engines';
import { neutralEnv, projectRoot, start, type RunOptions, type Running, type RunResult } from './process';
import { tempDir } from './scratch';

export interface CliOptions extends Omit<RunOptions, 'env'> {
  /** The shared engine by default. */
  engine?: Engine;
  /** Added to the environment; `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  /** STOWAGE_HOME; a new directory by default. */
  home?: string;
  /** What to run in place of this checkout's build. */
  command?: string[];
}

/** Starts `stowage ARGS`, for a test that feeds it, watches it or kills it. */
export function spawnCli(args: string[], options: CliOptions = {}): Running {
  const { engine = sharedEngine(), env, home = tempDir(), cwd = tempDir(), command, ...rest } = options;
  const running = start([...(command ?? [process.execPath, join(projectRoot, 'dist/cli.js')]), ...args], {
    ...rest,
    cwd,
    // With extra certificates, Node spends a tenth of a second on every start.
    env: { ...neutralEnv(), NODE_EXTRA_CA_CERTS: undefined, ...engine.env, STOWAGE_HOME: home, ...env },
  });
  onCleanup(() => running.child.kill('SIGKILL'));
  return running;
}

/** Runs `stowage ARGS` to its end, whatever its status. */
export function runCli(args: string[], options: CliOptions = {}): Promise<RunResult> {
  return spawnCli(args, { ...options, input: options.input ?? '' }).done;
}
