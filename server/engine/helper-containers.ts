import { randomBytes } from 'node:crypto';
import type { Duplex } from 'node:stream';
import type Docker from 'dockerode';
import { codeOf } from '@/lib/api/errors';
import { ACCIDENT_LABEL } from '@/lib/host/labels';
import type { Engine } from './engine';
import { unlessMissing } from './errors';
import { HELPER_LABEL, HELPER_REPOSITORY } from './labels';
import { inspectVolume } from './read';

const ABANDONED_AFTER_S = 120;
// Compared here, because Podman refuses a filter on a state that it does not have.
const NOT_RUNNING = ['created', 'exited', 'dead'];

export interface HelperMount {
  type: 'volume' | 'bind';
  source: string;
  target: string;
  writable?: boolean;
}

export interface HelperSpec {
  /** The value of the helper's label, for whoever sees it in `docker ps`. */
  purpose: string;
  mounts: HelperMount[];
  capabilities: string[];
  /** A container whose network namespace to join. Without it the helper has no network. */
  networkOf?: string;
}

// `Mounts` refuses a missing host path where `Binds` would create it; `NoCopy` leaves an empty volume's root alone.
function toMountRequest({ type, source, target, writable }: HelperMount): Docker.MountSettings {
  const mount = { Type: type, Source: source, Target: target, ReadOnly: !writable };
  // dockerode's type demands a DriverConfig, which would make the engine insist on that driver.
  const options: object = { VolumeOptions: { NoCopy: true, Labels: { [ACCIDENT_LABEL]: '1' } } };
  return type === 'volume' ? { ...mount, ...options } : mount;
}

export async function createHelper(
  engine: Engine,
  image: string,
  command: string[],
  spec: HelperSpec,
): Promise<string> {
  const container = await engine.request((docker) =>
    docker.createContainer({
      name: `stowage-${spec.purpose}-${randomBytes(4).toString('hex')}`,
      Image: image,
      Entrypoint: command,
      Cmd: [],
      User: '0:0',
      // Podman drops the settings of an imported image.
      Env: image.startsWith(`${HELPER_REPOSITORY}:`) ? ['PATH=/usr/bin'] : undefined,
      Labels: { [HELPER_LABEL]: spec.purpose },
      Healthcheck: { Test: ['NONE'] },
      // When our end of stdin closes, however that happens, the agent exits and the engine removes the container.
      OpenStdin: true,
      StdinOnce: true,
      AttachStdin: true,
      AttachStdout: true,
      AttachStderr: true,
      NetworkDisabled: spec.networkOf === undefined,
      HostConfig: {
        AutoRemove: true,
        ReadonlyRootfs: true,
        NetworkMode: spec.networkOf ? `container:${spec.networkOf}` : 'none',
        LogConfig: { Type: 'none', Config: {} },
        CapDrop: ['ALL'],
        CapAdd: spec.capabilities,
        // Relabelling for SELinux would change the volume.
        SecurityOpt: ['no-new-privileges', 'label=disable'],
        Mounts: spec.mounts.map(toMountRequest),
      },
    }),
  );
  return container.id;
}

/** Dialled by hand, because dockerode's `attach` can leak its options into the container's stdin. */
export function attachHelper(engine: Engine, id: string): Promise<Duplex> {
  const request = {
    path: `/containers/${id}/attach?`,
    method: 'POST',
    options: { _query: { stream: true, stdin: true, stdout: true, stderr: true }, _body: {} },
    headers: {},
    file: Buffer.alloc(0),
    hijack: true,
    isStream: true,
    statusCodes: { 200: true, 404: 'no such container', 500: 'server error' },
  };
  return engine.request(
    (docker) =>
      new Promise((resolve, reject) =>
        docker.modem.dial(request, (error, socket) => (error ? reject(error) : resolve(socket as Duplex))),
      ),
  );
}

export async function startHelper(engine: Engine, id: string): Promise<void> {
  await engine.request((docker) => docker.getContainer(id).start());
}

/** Gives a helper whose stdin has closed some time to end by itself. */
export async function awaitHelperExit(engine: Engine, id: string, patienceMs: number): Promise<void> {
  await engine.request((docker) => docker.getContainer(id).wait(), patienceMs).catch(() => undefined);
}

/** Returns once the container is gone, and with it its hold on any volume. */
export async function removeHelper(engine: Engine, id: string): Promise<void> {
  try {
    await unlessMissing(engine.request((docker) => docker.getContainer(id).remove({ force: true })));
  } catch (error) {
    if (codeOf(error) !== 'conflict') throw error;
    // The engine is removing it already.
    await unlessMissing(engine.request((docker) => docker.getContainer(id).wait({ condition: 'removed' })));
  }
}

/** The volumes that vanished just before the helper was created, so that the engine made empty ones for it. */
export async function volumesCreatedByMount(engine: Engine, { mounts }: HelperSpec): Promise<string[]> {
  const volumes = mounts.filter(({ type }) => type === 'volume');
  const replies = await Promise.all(volumes.map(({ source }) => inspectVolume(engine, source)));
  return replies.flatMap((reply) => (reply?.Labels?.[ACCIDENT_LABEL] ? [reply.Name] : []));
}

/** A helper whose owner died between creating and starting it never runs, so the engine never removes it. */
export async function removeAbandonedHelpers(engine: Engine): Promise<void> {
  const filters = { label: [HELPER_LABEL] };
  const helpers = await engine.request((docker) => docker.listContainers({ all: true, filters }));
  const abandoned = helpers.filter(
    ({ State, Created }) => NOT_RUNNING.includes(State) && Date.now() / 1000 - Created > ABANDONED_AFTER_S,
  );
  await Promise.allSettled(abandoned.map(({ Id }) => removeHelper(engine, Id)));
}
