import type Docker from 'dockerode';
import type { Engine } from './engine';

/** Takes the Engine API's own request. Returns the new network's id. */
export async function createNetwork(engine: Engine, request: Docker.NetworkCreateOptions): Promise<string> {
  // Before API 1.44 the engine would otherwise make a second network of the same name.
  const { id } = await engine.request((docker) => docker.createNetwork({ CheckDuplicate: true, ...request }));
  return id;
}

/** The engine refuses only for running members: the caller must have looked for stopped ones. */
export async function removeNetwork(engine: Engine, id: string): Promise<void> {
  await engine.request((docker) => docker.getNetwork(encodeURIComponent(id)).remove());
}

export async function connectContainer(
  engine: Engine,
  network: string,
  container: string,
  aliases: string[],
): Promise<void> {
  const request = { Container: container, EndpointConfig: { Aliases: aliases } };
  await engine.request((docker) => docker.getNetwork(encodeURIComponent(network)).connect(request));
}

/** `force` is for a network that no longer exists. */
export async function disconnectContainer(
  engine: Engine,
  network: string,
  container: string,
  force: boolean,
): Promise<void> {
  const request = { Container: container, Force: force };
  await engine.request((docker) => docker.getNetwork(encodeURIComponent(network)).disconnect(request));
}
