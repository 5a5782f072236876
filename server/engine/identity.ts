import { createHash } from 'node:crypto';
import type { Engine } from './engine';

const known = new WeakMap<Engine, string>();

/**
 * The same for every address of one engine, and across its restarts. The engine's id alone will not do: machines made
 * from one template share it, and Podman invents one for each reply.
 */
export async function engineKey(engine: Engine): Promise<string> {
  const cached = known.get(engine);
  if (cached) return cached;
  const { DockerRootDir } = await engine.request((docker) => docker.info() as Promise<{ DockerRootDir?: string }>);
  const { product, id, hostname } = engine.info;
  const facts = JSON.stringify([product === 'Podman' ? '' : id, hostname, DockerRootDir]);
  const key = createHash('sha256').update(facts).digest('hex').slice(0, 16);
  known.set(engine, key);
  return key;
}
