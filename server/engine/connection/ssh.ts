import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { Duplex } from 'node:stream';
import pLimit from 'p-limit';
import { codeOf } from '@/lib/api/errors';
import { shellWord } from '@/lib/mounts/quoting';

// By default, sshd starts dropping connections once ten are signing in.
const PARALLEL_SIGN_INS = 6;
const SIGN_IN_MS = 10_000;
const IDLE_MS = 60_000;

function sshArguments(url: URL): string[] {
  if (url.password) throw new Error('an ssh address cannot hold a password; use a key');
  return [
    // Nobody could answer a prompt, and an unknown host key must fail.
    ...['-T', '-o', 'BatchMode=yes', '-o', `ConnectTimeout=${SIGN_IN_MS / 1000}`],
    // Notices a dead link, and keeps out what the user's config means for a login shell.
    ...['-o', 'ServerAliveInterval=15', '-o', 'ClearAllForwardings=yes', '-o', 'RemoteCommand=none'],
    ...(url.username ? ['-l', decodeURIComponent(url.username)] : []),
    ...(url.port ? ['-p', url.port] : []),
    ...['--', url.hostname.replace(/^\[|\]$/g, ''), 'docker'],
    ...(url.pathname.length > 1 ? ['--host', shellWord(`unix://${decodeURIComponent(url.pathname)}`)] : []),
    ...['system', 'dial-stdio'],
  ];
}

/** One `ssh` process, posing as the socket that an HTTP agent expects. Writes wait until `start`. */
class SshConnection extends Duplex {
  bytesRead = 0;
  private ssh?: ChildProcessWithoutNullStreams;
  private idleTimer?: NodeJS.Timeout;

  /** Settles once the host has answered or failed, or should have. */
  start(args: string[]): Promise<void> {
    if (this.destroyed) return Promise.resolve();
    // In a group of its own, so that Ctrl+C leaves us the connections to clean up over. It ends with its stdin.
    const ssh = (this.ssh = spawn('ssh', args, { detached: process.platform !== 'win32', windowsHide: true }));
    let complaint = '';
    ssh.stdout.on('data', (chunk: Buffer) => {
      this.bytesRead += chunk.length;
      if (!this.push(chunk)) ssh.stdout.pause();
    });
    ssh.stderr.on('data', (chunk: Buffer) => (complaint = (complaint + chunk.toString()).slice(-4000)));
    // A broken pipe says less than the exit that follows it.
    ssh.stdin.on('error', () => undefined);
    ssh.on('error', (error) =>
      this.destroy(codeOf(error) === 'ENOENT' ? new Error('the ssh program is not installed') : error),
    );
    ssh.on('close', (status) => {
      if (status === 0) this.push(null);
      else this.destroy(new Error(complaint.trim() || `ssh ended with status ${status}`));
    });
    this.emit('started');
    return new Promise((resolve) => {
      ssh.stdout.once('data', () => resolve());
      this.once('close', resolve);
      setTimeout(resolve, SIGN_IN_MS).unref();
    });
  }

  override _read(): void {
    this.ssh?.stdout.resume();
  }

  override _write(chunk: Buffer, encoding: BufferEncoding, done: () => void): void {
    if (this.ssh) this.ssh.stdin.write(chunk, () => done());
    else this.once('started', () => this._write(chunk, encoding, done));
  }

  override _final(done: () => void): void {
    if (this.ssh) this.ssh.stdin.end(() => done());
    else this.once('started', () => this._final(done));
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    clearTimeout(this.idleTimer);
    this.ssh?.kill();
    this.ssh?.stdout.destroy();
    done(error);
  }

  /** The agent calls this when it puts the connection aside. Each costs a process on both machines, so it soon goes. */
  unref(): this {
    this.idleTimer = setTimeout(() => this.destroy(), IDLE_MS).unref();
    return this;
  }

  ref(): this {
    clearTimeout(this.idleTimer);
    return this;
  }

  setKeepAlive = (): this => this;
  setNoDelay = (): this => this;
  setTimeout = (): this => this;
}

/** Docker's own way: the user's `ssh`, so that their config, keys and known hosts apply. */
export function sshDialer(url: URL): () => Duplex {
  const args = sshArguments(url);
  const inTurn = pLimit(PARALLEL_SIGN_INS);
  return () => {
    const connection = new SshConnection({ allowHalfOpen: false });
    inTurn(() => connection.start(args)).catch((error: unknown) => connection.destroy(error as Error));
    return connection;
  };
}
