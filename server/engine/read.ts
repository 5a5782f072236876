import pLimit from 'p-limit';
import { codeOf, StowageError } from '@/lib/api/errors';
import { byName } from '@/lib/host/live';
import type { Container, HostSnapshot, Network, Volume } from '@/lib/host/model';
import { toContainer } from './convert/container';
import { toNetwork } from './convert/network';
import type { ContainerReply, NetworkReply, VolumeReply } from './convert/replies';
import { toVolume } from './convert/volume';
import type { Engine } from './engine';
import { unlessMissing } from './errors';
import { HELPER_LABEL } from './labels';
import { readServices } from './swarm';

const PARALLEL_READS = 6;

const inspect = <Reply>(engine: Engine, ask: Parameters<Engine['request']>[0]): Promise<Reply | undefined> =>
  unlessMissing(engine.request(ask)) as Promise<Reply | undefined>;

/** With its secrets, so never for the browser. */
export const inspectVolume = (engine: Engine, name: string): Promise<VolumeReply | undefined> =>
  inspect(engine, (docker) => docker.getVolume(encodeURIComponent(name)).inspect());

/** With its secrets, so never for the browser. */
export const inspectNetwork = (engine: Engine, id: string): Promise<NetworkReply | undefined> =>
  inspect(engine, (docker) => docker.getNetwork(encodeURIComponent(id)).inspect());

/** With its secrets, so never for the browser. */
export const inspectContainer = (engine: Engine, id: string): Promise<ContainerReply | undefined> =>
  inspect(engine, (docker) => docker.getContainer(encodeURIComponent(id)).inspect());

export async function readVolume(engine: Engine, name: string): Promise<Volume | undefined> {
  const reply = await inspectVolume(engine, name);
  return reply?.Name === name ? toVolume(reply) : undefined;
}

export async function readNetwork(engine: Engine, id: string): Promise<Network | undefined> {
  const reply = await inspectNetwork(engine, id);
  return reply && toNetwork(reply);
}

/** A helper reads as missing, which hides it from every view. */
export async function readContainer(engine: Engine, id: string): Promise<Container | undefined> {
  const reply = await inspectContainer(engine, id);
  return reply && !reply.Config.Labels?.[HELPER_LABEL] ? toContainer(reply) : undefined;
}

/** Reads each key, leaving out those that have vanished. */
export async function readEach<Item>(
  keys: Iterable<string>,
  read: (key: string) => Promise<Item | undefined>,
): Promise<Item[]> {
  const items = await pLimit(PARALLEL_READS).map(keys, (key) => read(key));
  return items.filter((item) => item !== undefined);
}

export async function readVolumes(engine: Engine): Promise<Volume[]> {
  const { Volumes } = await engine.request(
    (docker) => docker.listVolumes() as Promise<{ Volumes: VolumeReply[] | null }>,
  );
  return (Volumes ?? []).map(toVolume).sort(byName);
}

/** The engine says nothing of a container while it waits for one of its mounts. */
function stuckOn(container: string): StowageError {
  const hint = 'If it is starting and has a volume on a file server, check that the server answers.';
  return new StowageError(504, 'engine_timeout', `The engine does not answer about the container ${container}.`, hint);
}

export async function readSnapshot(engine: Engine): Promise<HostSnapshot> {
  const [listed, volumes, networks] = await Promise.all([
    engine.request((docker) => docker.listContainers({ all: true })),
    readVolumes(engine),
    engine.request((docker) => docker.listNetworks() as Promise<unknown> as Promise<NetworkReply[]>),
  ]);
  // The list lacks aliases and DNS names, so each container is inspected; but not a helper, which may be stuck.
  const names = new Map(
    listed.flatMap(({ Id, Names, Labels }) => (Labels?.[HELPER_LABEL] ? [] : [[Id, Names?.[0]?.slice(1)]])),
  );
  const containers = await readEach(names.keys(), (id) =>
    readContainer(engine, id).catch((error: unknown) => {
      throw codeOf(error) === 'engine_timeout' ? stuckOn(names.get(id) ?? id) : error;
    }),
  );
  return {
    engine: engine.info,
    containers: containers.sort(byName),
    volumes,
    networks: networks.map(toNetwork).sort(byName),
    services: networks.some(({ Scope }) => Scope === 'swarm') ? await readServices(engine) : [],
  };
}
