import { StowageError } from '@/lib/api/errors';
import type { VolumeDefinition } from '@/lib/archive/record';
import type { Labels } from '@/lib/host/model';
import { NewVolumeName } from '@/lib/volumes/schemas';
import { inspectVolume } from '../engine/read';
import { createVolume } from '../engine/volumes';
import type { Host } from '../host/host';
import { validate } from '../http/input';
import { noSuchVolume } from '../volumes/errors';

/** Straight from the engine and with its secrets, so never for the browser. */
export async function findDefinition(host: Host, name: string): Promise<VolumeDefinition | undefined> {
  const reply = await inspectVolume(await host.engine(), name);
  if (reply?.Name !== name) return undefined;
  return { name, driver: reply.Driver, labels: reply.Labels ?? {}, options: reply.Options ?? {} };
}

export async function requireDefinition(host: Host, name: string): Promise<VolumeDefinition> {
  const definition = await findDefinition(host, name);
  if (!definition) throw noSuchVolume(name);
  return definition;
}

export const plainDefinition = (name: string, labels: Labels): VolumeDefinition => ({
  name,
  labels,
  driver: 'local',
  options: {},
});

export const nameTaken = (name: string, hint = 'Choose another name.'): StowageError =>
  new StowageError(409, 'volume_exists', `There is a volume named ${name} already.`, hint);

/** The engine would hand back an existing volume as if it were new. `beforehand` runs once the name is known to be free. */
export async function createNewVolume(
  host: Host,
  definition: VolumeDefinition,
  beforehand?: () => Promise<void>,
): Promise<void> {
  if (definition.driver === 'local') validate(NewVolumeName, definition.name);
  if (await findDefinition(host, definition.name)) throw nameTaken(definition.name);
  await beforehand?.();
  await createVolume(await host.engine(), definition);
}
