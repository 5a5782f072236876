import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');

/** Runs a program in the project's root, printing to stderr so that stdout stays the product's. Throws if it fails. */
export async function run(program, args, env = {}) {
  const child = spawn(program, args, { cwd: root, stdio: ['ignore', 2, 2], env: { ...process.env, ...env } });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed.`);
}
