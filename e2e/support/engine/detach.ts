import { spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import type { EngineSpec } from './driver';

export const logFile = (spec: EngineSpec): string => join(spec.directory, 'log');

/** Starts a daemon outside our process group, so that Ctrl+C does not reach it before the teardown does. */
export function detach(spec: EngineSpec, [program = '', ...args]: string[], env: NodeJS.ProcessEnv): void {
  const log = openSync(logFile(spec), 'a');
  spawn(program, args, { env, cwd: '/', detached: true, stdio: ['ignore', log, log] }).unref();
  closeSync(log);
}
