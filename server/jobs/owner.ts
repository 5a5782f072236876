import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { rmSync, statSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasCode } from '@/lib/api/errors';
import { processWide } from '../runtime/process-wide';
import { homePath, listHome } from './records';

// The system cuts a longer socket path short without a word.
const MAX_SOCKET_PATH_BYTES = 100;

/**
 * A process that holds a lock, a job or a journal entry. It listens on a socket for as long as it lives, which tells
 * the truth where a process id does not: after a reboot, and between containers that share STOWAGE_HOME.
 */
export interface Owner {
  pid: number;
  socket: string;
}

function socketPaths(name: string): string[] {
  if (process.platform === 'win32') return [`\\\\.\\pipe\\stowage-${name}`];
  const elsewhere =
    process.platform === 'linux' ? `\0stowage-${name}` : join(/* turbopackIgnore: true */ tmpdir(), `stowage-${name}`);
  try {
    const inHome = homePath('owners', name);
    return Buffer.byteLength(inHome) <= MAX_SOCKET_PATH_BYTES ? [inHome, elsewhere] : [elsewhere];
  } catch {
    // An export works without STOWAGE_HOME.
    return [elsewhere];
  }
}

function removeSocket(socket: string): void {
  if (socket.startsWith('/')) rmSync(socket, { force: true });
}

async function listen(): Promise<Owner> {
  let failure: unknown;
  // Some shared file systems cannot hold a socket.
  for (const socket of socketPaths(randomBytes(6).toString('hex'))) {
    try {
      const server = createServer((caller) => caller.destroy()).unref();
      await once(server.listen(socket), 'listening');
      process.on('exit', () => removeSocket(socket));
      return { pid: process.pid, socket };
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

export const thisProcess = (): Promise<Owner> => processWide('owner', listen);

/** In doubt, an owner is alive: taking over a live one's work could lose data. */
export async function isAlive({ socket }: Pick<Owner, 'socket'>): Promise<boolean> {
  const call = connect(socket);
  try {
    await once(call, 'connect');
    return true;
  } catch (error) {
    return !hasCode(error, 'ENOENT', 'ECONNREFUSED');
  } finally {
    call.destroy();
  }
}

/** A killed process leaves its socket behind. */
export async function sweepOwners(): Promise<void> {
  for (const name of listHome('owners')) {
    const socket = homePath('owners', name);
    // A new socket refuses calls for an instant before it listens.
    const old = Date.now() - (statSync(socket, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) > 60_000;
    if (old && !(await isAlive({ socket }))) removeSocket(socket);
  }
}
