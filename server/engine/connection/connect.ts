import type Docker from 'dockerode';
import { maskText } from '@/lib/host/secrets';
import { processWide } from '../../runtime/process-wide';
import { Engine } from '../engine';
import { withDeadline } from '../errors';
import type { EngineAddress } from './contexts';
import { explainFailure, noEngine, type Failure } from './failures';
import { createDockerode, createTransport } from './transport';

const OLDEST_API_MINOR = 41;
const NEWEST_API_MINOR = 52;
const HANDSHAKE_MS = 15_000;
const FIRST_PAUSE_MS = 5000;
const LONGEST_PAUSE_MS = 300_000;

const minorOf = (version: string | undefined): number => Number(version?.split('.')[1]);

/** The newest version that both sides speak; an engine that has dropped all of ours is tried at its oldest. */
function negotiate({ ApiVersion, MinAPIVersion }: { ApiVersion?: string; MinAPIVersion?: string }): string {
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

/** Servers ban an address that keeps failing to sign in, so each refusal is repeated from memory for twice as long. */
const refusals = processWide(
  'ssh-refusals',
  () => new Map<string, { failure: Failure; at: number; pauseMs: number }>(),
);

async function attempt(address: EngineAddress): Promise<Engine | Failure> {
  const last = refusals.get(address.url);
  if (last && Date.now() < last.at + last.pauseMs) return { ...last.failure, address };
  try {
    const engine = await handshake(address);
    refusals.delete(address.url);
    return engine;
  } catch (error) {
    const failure = explainFailure(address, error);
    const pauseMs = last ? Math.min(last.pauseMs * 2, LONGEST_PAUSE_MS) : FIRST_PAUSE_MS;
    if (failure.refusedSignIn) refusals.set(address.url, { failure, at: Date.now(), pauseMs });
    return failure;
  }
}

/** Connects to the first address that answers. */
export async function connectEngine(candidates: EngineAddress[]): Promise<Engine> {
  const failures: Failure[] = [];
  for (const address of candidates) {
    const outcome = await attempt(address);
    if (!('cause' in outcome)) return outcome;
    failures.push(outcome);
  }
  throw noEngine(failures);
}
