import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { spawn } from 'node:child_process';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { requirePrograms, systemPath } from './apt';
import { onCleanup } from './cleanup';
import type { Engine } from './engine/engine';
import { findOnPath, neutralEnv, output } from './process';
import { tempDir } from './scratch';
import { sshdCommand } from './sshd-command';

/** Listens on a free loopback port until the test file ends. */
export async function listen(serve: (client: Socket) => void): Promise<number> {
  const clients = new Set<Socket>();
  const server = createServer({ allowHalfOpen: true }, (client) => {
    clients.add(client.on('error', () => undefined));
    serve(client);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onCleanup(() => {
    server.close();
    for (const client of clients) client.destroy();
  });
  return (server.address() as AddressInfo).port;
}

/** Gives each connection a process of its own, as inetd does. */
export function serveWith([program = '', ...args]: string[], env?: NodeJS.ProcessEnv): Promise<number> {
  return listen((client) => {
    const child = spawn(program, args, { env, stdio: ['pipe', 'pipe', 'ignore'] });
    client
      .setNoDelay()
      .pipe(child.stdin)
      .on('error', () => client.destroy());
    child.stdout.pipe(client);
    client.on('close', () => child.kill());
  });
}

/** A Docker configuration of the test's own. `add` takes what `docker context create --docker` does. */
export function dockerConfig(engine: Engine): { folder: string; add(name: string, endpoint: string): Promise<string> } {
  const folder = tempDir();
  const env = { ...neutralEnv(), ...engine.env, DOCKER_CONFIG: folder };
  return {
    folder,
    add: (name, endpoint) => output(['docker', 'context', 'create', name, '--docker', endpoint], { env }),
  };
}

/** A folder with a new authority's ca.pem, a client's cert.pem and key.pem, and server-*.pem for 127.0.0.1. */
export async function makeCertificates(): Promise<string> {
  await requirePrograms({ openssl: 'openssl' });
  const cwd = tempDir();
  const script = `
    request() { openssl req -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes "$@"; }
    issue() {
      echo "$2" >extensions
      request -subj "/CN=$1test" -keyout "$1key.pem" |
        openssl x509 -req -days 2 -CA ca.pem -CAkey ca-key.pem -CAcreateserial -extfile extensions -out "$1cert.pem"
    }
    request -x509 -days 2 -subj "/CN=$(basename "$PWD")" -keyout ca-key.pem -out ca.pem
    issue server- subjectAltName=IP:127.0.0.1
    issue '' extendedKeyUsage=clientAuth`;
  await output(['sh', '-ec', script], { cwd });
  return cwd;
}

export interface SshServer {
  /** Put first on PATH, it gives `ssh` the test's config in place of the user's. */
  bin: string;
}

/**
 * An sshd on loopback in front of an engine. Its config knows `box`, and three hosts that must fail:
 * `stranger` (no known host key), `impostor` (another host key) and `locked` (a key that is not accepted).
 */
export async function startSshd(engine: Engine): Promise<SshServer> {
  await requirePrograms({ ssh: 'openssh-client' });
  const bin = tempDir();
  const at = (name: string): string => join(bin, name);
  const save = (name: string, lines: string[], mode = 0o600): void =>
    writeFileSync(at(name), `${lines.join('\n')}\n`, { mode });
  for (const key of ['host', 'user', 'other'])
    await output(['ssh-keygen', '-q', '-t', 'ed25519', '-N', '', '-f', at(key)]);
  copyFileSync(at('user.pub'), at('authorized'));
  const { username } = userInfo();

  // HOME keeps the login shell from reading the user's start-up files.
  const variables = Object.entries({ ...engine.env, HOME: bin }).map(([name, value]) => `"${name}=${value}"`);
  save('sshd_config', [
    `HostKey ${at('host')}`,
    `AuthorizedKeysFile ${at('authorized')}`,
    `SetEnv ${variables.join(' ')}`,
    'AuthenticationMethods publickey',
    'KexAlgorithms curve25519-sha256',
    'StrictModes no',
    'PermitUserRC no',
  ]);
  const port = await serveWith([...(await sshdCommand()), '-i', '-e', '-f', at('sshd_config')]);

  const publicKey = (name: string): string => readFileSync(at(`${name}.pub`), 'utf8').trim();
  save('known_hosts', [`box,locked ${publicKey('host')}`, `impostor ${publicKey('other')}`]);
  save('config', [
    ...['box', 'stranger', 'impostor', 'locked'].flatMap((name) => [
      `Host ${name}`,
      `HostKeyAlias ${name}`,
      `IdentityFile ${at(name === 'locked' ? 'other' : 'user')}`,
    ]),
    'Host *',
    'HostName 127.0.0.1',
    `Port ${port}`,
    `User ${username}`,
    `UserKnownHostsFile ${at('known_hosts')}`,
    'GlobalKnownHostsFile /dev/null',
    'IdentitiesOnly yes',
    'IdentityAgent none',
  ]);
  save('ssh', ['#!/bin/sh', `exec '${findOnPath('ssh', systemPath) ?? ''}' -F '${at('config')}' "$@"`], 0o755);
  return { bin };
}
