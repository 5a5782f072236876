import type Docker from 'dockerode';
import { codeOf, messageOf, StowageError } from '@/lib/api/errors';
import { maskText } from '@/lib/host/secrets';
import { Engine } from '../engine';
import { withDeadline } from '../errors';
import type { EngineAddress } from './contexts';
import { createDockerode, createTransport } from './transport';

const OLDEST_API_MINOR = 41;
const NEWEST_API_MINOR = 52;
const HANDSHAKE_MS = 15_000;

const CAUSES: Record<string, string> = {
  ENOENT: 'no such socket',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ECONNREFUSED: 'nothing is listening',
  ECONNRESET: 'the connection was closed',
  ENOTFOUND: 'no such host',
};

const minorOf = (version: string | undefined): number => Number(version?.split('.')[1]);

/** The newest version that both sides speak; an engine that has dropped all of ours is tried at its oldest. */
export function negotiate({ ApiVersion, MinAPIVersion }: { ApiVersion?: string; MinAPIVersion?: string }): string {
  const newest = minorOf(ApiVersion);
  if (Number.isNaN(newest)) throw new Error('what answers there is not a Docker engine');
  if (newest < OLDEST_API_MINOR)
    throw new Error(`its API ${ApiVersion} is too old; Stowage needs Docker 20.10 or newer`);
  return `1.${Math.max(Math.min(newest, NEWEST_API_MINOR), minorOf(MinAPIVersion) || 0)}`;
}

async function handshake(address: EngineAddress): Promise<Engine> {
  const transport = createTransport(address);
  try {
    const version = await withDeadline(createDockerode(transport).version(), HANDSHAKE_MS);
    const apiVersion = negotiate(version);
    const docker = createDockerode(transport, apiVersion);
    const system = (await withDeadline(docker.info(), HANDSHAKE_MS)) as Record<string, string | undefined>;
    const components = version.Components as Docker.DockerVersion['Components'] | undefined;
    return new Engine(docker, transport, address, {
      context: address.context,
      address: maskText(address.url),
      id: system.ID ?? '',
      hostname: system.Name ?? '',
      product: components?.some(({ Name }) => Name.includes('Podman')) ? 'Podman' : 'Docker',
      version: version.Version,
      apiVersion,
      operatingSystem: system.OperatingSystem ?? version.Os,
      architecture: version.Arch,
    });
  } catch (error) {
    transport.destroy();
    throw error;
  }
}

function noEngine(failures: { address: EngineAddress; cause: string }[]): StowageError {
  const details = failures.map(({ address, cause }) => `${maskText(address.url)} (${address.origin}): ${cause}`);
  const denied = failures.find(({ cause }) => cause === CAUSES.EACCES);
  if (denied) {
    const hint = 'Join the group that owns the socket (`sudo usermod -aG docker $USER`), then log in again.';
    return new StowageError(
      503,
      'engine_denied',
      `You have no permission to use ${denied.address.url}.`,
      hint,
      details,
    );
  }
  const [chosen] = failures;
  if (chosen && failures.length === 1) {
    const message = `Cannot reach the Docker engine at ${maskText(chosen.address.url)}: ${chosen.cause}.`;
    const hint = `Start that engine, or correct its address (${chosen.address.origin}). Stowage never falls back to another.`;
    return new StowageError(503, 'no_engine', message, hint, details);
  }
  const hint = 'Start Docker, or point DOCKER_HOST or a Docker context at an engine.';
  return new StowageError(503, 'no_engine', 'No Docker engine was found.', hint, details);
}

/** Connects to the first address that answers. */
export async function connectEngine(candidates: EngineAddress[]): Promise<Engine> {
  const failures = [];
  for (const address of candidates) {
    try {
      return await handshake(address);
    } catch (error) {
      failures.push({ address, cause: CAUSES[codeOf(error) ?? ''] ?? messageOf(error).trim().replace(/\.$/, '') });
    }
  }
  throw noEngine(failures);
}
