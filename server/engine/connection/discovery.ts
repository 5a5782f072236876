import { homedir } from 'node:os';
import { configFolder, contextAddress, DEFAULT_CONTEXT, type EngineAddress, type Environment } from './contexts';

function usualSockets(env: Environment, platform: string = process.platform): string[] {
  if (platform === 'win32') return ['npipe:////./pipe/docker_engine'];
  const home = env.HOME ?? homedir();
  const inRuntimeFolder = (path: string): string[] => (env.XDG_RUNTIME_DIR ? [`${env.XDG_RUNTIME_DIR}/${path}`] : []);
  return [
    '/var/run/docker.sock',
    ...inRuntimeFolder('docker.sock'),
    `${home}/.docker/run/docker.sock`,
    `${home}/.docker/desktop/docker.sock`,
    `${home}/.colima/default/docker.sock`,
    `${home}/.orbstack/run/docker.sock`,
    `${home}/.rd/docker.sock`,
    ...inRuntimeFolder('podman/podman.sock'),
    '/run/podman/podman.sock',
  ].map((path) => `unix://${path}`);
}

/** The addresses to try, in order. An explicit choice yields exactly one: the chosen engine or none. */
export function candidateAddresses(context: string, env: Environment, sockets = usualSockets(env)): EngineAddress[] {
  if (context !== DEFAULT_CONTEXT) return [contextAddress(context, env)];
  if (!env.DOCKER_HOST) return sockets.map((url) => ({ context, url, origin: 'usual socket' }));
  const verify = Boolean(env.DOCKER_TLS_VERIFY);
  const tls = verify || env.DOCKER_TLS ? { folder: env.DOCKER_CERT_PATH || configFolder(env), verify } : undefined;
  const url = env.DOCKER_HOST.includes('://') ? env.DOCKER_HOST : `tcp://${env.DOCKER_HOST}`;
  return [{ context, url, origin: 'DOCKER_HOST', tls }];
}
