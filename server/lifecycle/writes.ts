import { StowageError } from '@/lib/api/errors';
import type { VolumeDefinition } from '@/lib/archive/record';
import { dataOutlivesVolume } from '@/lib/volumes/storage';
import { measureFolder } from '../files/browse';
import type { Host } from '../host/host';

export const changedSince = (name: string, since: string): StowageError =>
  new StowageError(409, 'changed', `${name} has changed since ${since}.`);

/**
 * A container can come, write and go while a volume is copied. Call this before the copy, and its result before the
 * removal: that says whether the removal would lose something written since.
 */
export async function watchForWrites(
  host: Host,
  volume: VolumeDefinition,
  signal: AbortSignal,
): Promise<() => Promise<boolean>> {
  if (dataOutlivesVolume(volume)) return () => Promise.resolve(false);
  const state = async (): Promise<string> =>
    JSON.stringify(await measureFolder(host, { volume: volume.name }, '/', signal));
  const before = await state();
  return async () => before !== (await state());
}
