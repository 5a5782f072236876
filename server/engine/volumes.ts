import type { VolumeDefinition } from '@/lib/archive/record';
import type { Engine } from './engine';

// The engine answers only once it has deleted every file.
const REMOVAL_MS = 30 * 60_000;

/** Never forced: the engine refuses while any container, even a stopped one, refers to the volume. */
export async function removeVolume(engine: Engine, name: string): Promise<void> {
  await engine.request((docker) => docker.getVolume(encodeURIComponent(name)).remove(), REMOVAL_MS);
}

export async function createVolume(engine: Engine, { name, driver, labels, options }: VolumeDefinition): Promise<void> {
  await engine.request((docker) =>
    docker.createVolume({ Name: name, Driver: driver, Labels: labels, DriverOpts: options }),
  );
}
