import type { Volume } from '@/lib/host/model';
import { readVolume } from '../engine/read';
import type { Host } from '../host/host';
import { noSuchVolume } from './errors';

/** Asks the engine, because mounting a volume that does not exist would create it. */
export async function requireVolume(host: Host, name: string): Promise<Volume> {
  const volume = await readVolume(await host.engine(), name);
  if (!volume) throw noSuchVolume(name);
  return volume;
}
