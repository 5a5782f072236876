import { existsSync, readFileSync } from 'node:fs';
import { Agent } from 'node:http';
import net from 'node:net';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';
import tls from 'node:tls';
import Docker from 'dockerode';
import type { EngineAddress } from './contexts';
import { sshDialer } from './ssh';

// Without probes, an event stream from a host that lost power would look live for ever.
const PROBE_AFTER_MS = 15_000;

const tuned = (socket: net.Socket): Duplex => socket.setNoDelay().setKeepAlive(true, PROBE_AFTER_MS);

function tcpDialer(url: URL, security: EngineAddress['tls']): () => Duplex {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const port = Number(url.port || (security ? 2376 : 2375));
  if (!security) return () => tuned(net.connect({ host, port }));
  const [ca, cert, key] = ['ca.pem', 'cert.pem', 'key.pem']
    .map((name) => join(/* turbopackIgnore: true */ security.folder, name))
    .map((path) => (existsSync(path) ? readFileSync(path) : undefined));
  const secureContext = tls.createSecureContext({ ca, cert, key });
  const servername = net.isIP(host) ? undefined : host;
  return () => tuned(tls.connect({ host, port, servername, secureContext, rejectUnauthorized: security.verify }));
}

function dialer({ url, tls: security }: EngineAddress): () => Duplex {
  const [, scheme, rest = ''] = /^(\w+):\/\/(.+)$/s.exec(url) ?? [];
  if (scheme === 'unix' || scheme === 'npipe') return () => net.connect({ path: rest });
  if (scheme === 'tcp' && URL.canParse(url)) return tcpDialer(new URL(url), security);
  if (scheme === 'ssh' && URL.canParse(url)) return sshDialer(new URL(url));
  throw new Error('not a unix://, npipe://, tcp:// or ssh:// address');
}

/** Every connection is ours to open, so nothing in dockerode can choose another engine. */
export function createTransport(address: EngineAddress): Agent {
  const agent = new Agent({ keepAlive: true, keepAliveMsecs: PROBE_AFTER_MS, maxFreeSockets: 8 });
  return Object.assign(agent, { createConnection: dialer(address) });
}

export function createDockerode(agent: Agent, apiVersion?: string): Docker {
  // dockerode reads DOCKER_HOST and its certificates whatever options it is given.
  const { DOCKER_HOST } = process.env;
  delete process.env.DOCKER_HOST;
  try {
    const options = { agent, socketPath: 'docker', version: apiVersion && `v${apiVersion}` };
    return new Docker(options);
  } finally {
    if (DOCKER_HOST !== undefined) process.env.DOCKER_HOST = DOCKER_HOST;
  }
}
