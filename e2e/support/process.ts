import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const projectRoot = resolve(import.meta.dirname, '../..');

export interface RunOptions {
  /** The whole environment; this process's by default. */
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  input?: string | Uint8Array;
  uid?: number;
  gid?: number;
}

export interface RunResult {
  /** Null when a signal ended the process. */
  status: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  /** Standard output, undecoded. */
  bytes: Buffer;
  stderr: string;
}

export interface Running {
  child: ChildProcessWithoutNullStreams;
  /** What it has printed so far. */
  stdout(): string;
  stderr(): string;
  done: Promise<RunResult>;
}

/** Starts a program and collects its output. Its standard input stays open unless `input` is given. */
export function start([program = '', ...args]: string[], { input, ...options }: RunOptions = {}): Running {
  const child = spawn(program, args, options);
  const out: Buffer[] = [];
  const err: Buffer[] = [];
  child.stdout.on('data', (chunk: Buffer) => out.push(chunk));
  child.stderr.on('data', (chunk: Buffer) => err.push(chunk));
  // A program may exit without reading all of its input; its status tells the rest.
  child.stdin.on('error', () => undefined);
  if (input !== undefined) child.stdin.end(input);
  const stdout = () => Buffer.concat(out).toString();
  const stderr = () => Buffer.concat(err).toString();
  const done = new Promise<RunResult>((resolve, reject) => {
    child.once('error', reject);
    child.once('close', (status, signal) => {
      resolve({ status, signal, bytes: Buffer.concat(out), stdout: stdout(), stderr: stderr() });
    });
  });
  return { child, stdout, stderr, done };
}

/** Runs a program to its end, whatever its status. */
export function run(command: string[], options: RunOptions = {}): Promise<RunResult> {
  return start(command, { ...options, input: options.input ?? '' }).done;
}

/** Runs a program that must succeed, and gives its trimmed output. */
export async function output(command: string[], options: RunOptions = {}): Promise<string> {
  const { status, signal, stdout, stderr } = await run(command, options);
  if (status !== 0)
    throw new Error(`${command.join(' ')} ended with ${String(status ?? signal)}:\n${stderr || stdout}`);
  return stdout.trim();
}

export function findOnPath(name: string, path = process.env.PATH ?? ''): string | undefined {
  return path
    .split(delimiter)
    .map((directory) => join(directory, name))
    .find((file) => {
      try {
        accessSync(file, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** This process's environment without the settings that could lead to the user's own engine or data. */
export function neutralEnv(): NodeJS.ProcessEnv {
  const isSetting = /^(DOCKER_|COMPOSE_|STOWAGE_|NODE_ENV$|FORCE_COLOR$)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting.test(name)));
}
