import { spawn } from 'node:child_process';
import { Duplex } from 'node:stream';
import { codeOf } from '@/lib/api/errors';

const shellQuote = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

function sshArguments(url: URL): string[] {
  return [
    // Nobody could answer a prompt, and an unknown host key must fail.
    ...['-T', '-o', 'BatchMode=yes', '-o', 'ConnectTimeout=10'],
    ...(url.username ? ['-l', decodeURIComponent(url.username)] : []),
    ...(url.port ? ['-p', url.port] : []),
    ...['--', url.hostname.replace(/^\[|\]$/g, ''), 'docker'],
    ...(url.pathname.length > 1 ? ['--host', shellQuote(`unix://${decodeURIComponent(url.pathname)}`)] : []),
    ...['system', 'dial-stdio'],
  ];
}

/** Docker's own way: the user's `ssh`, so that their config, keys and known hosts apply. */
export function dialSsh(url: URL): Duplex {
  const ssh = spawn('ssh', sshArguments(url));
  let complaint = '';
  const connection = new Duplex({
    read: () => ssh.stdout.resume(),
    write: (chunk: Buffer, _encoding, done) => ssh.stdin.write(chunk, () => done()),
    final: (done) => ssh.stdin.end(() => done()),
    destroy: (error, done) => {
      ssh.kill();
      done(error);
    },
  });
  ssh.stdout.on('data', (chunk: Buffer) => connection.push(chunk) || ssh.stdout.pause());
  ssh.stderr.on('data', (chunk: Buffer) => (complaint = (complaint + chunk.toString()).slice(-2000)));
  // A broken pipe says less than the exit that follows it.
  ssh.stdin.on('error', () => undefined);
  ssh.on('error', (error) =>
    connection.destroy(codeOf(error) === 'ENOENT' ? new Error('the ssh program is not installed') : error),
  );
  ssh.on('close', (status) => {
    if (status === 0) connection.push(null);
    else connection.destroy(new Error(complaint.trim() || `ssh ended with status ${status}`));
  });
  // The HTTP agent treats every connection as a socket.
  const same = (): Duplex => connection;
  return Object.assign(connection, { setKeepAlive: same, setNoDelay: same, setTimeout: same, ref: same, unref: same });
}
