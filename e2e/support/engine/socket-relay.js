// socket-relay.js SOCKET CONTAINER: serves a nested engine on a local socket, until that socket is removed.
// A socket in a bind mount does not cross Docker Desktop's VM, and a TCP port would be open to every local user.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';

const [socketPath, container] = process.argv.slice(2);
const dial = ['docker', '--host=unix:///var/run/docker.sock', 'system', 'dial-stdio'];

process.umask(0o077);
createServer({ allowHalfOpen: true }, (client) => {
  const exec = spawn('docker', ['exec', '--interactive', container, ...dial], { stdio: ['pipe', 'pipe', 'ignore'] });
  client.pipe(exec.stdin).on('error', () => client.end());
  exec.stdout.pipe(client).on('error', () => client.destroy());
  client.on('close', () => exec.kill());
}).listen(socketPath);

setInterval(() => existsSync(socketPath) || process.exit(), 500);
