import type { Engine } from './engine';

export async function pingEngine(engine: Engine): Promise<void> {
  await engine.request((docker) => docker.ping());
}
