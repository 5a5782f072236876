import { planCleanup, type CleanupPlan, type VolumeCandidate } from '@/lib/cleanup/plan';
import type { Host } from '../host/host';

export interface MeasuredPlan extends CleanupPlan {
  /** Null where unknown, as for a volume that would have to be mounted over the network. */
  volumes: (VolumeCandidate & { size: number | null; lastWrite: string | null })[];
}

export async function previewCleanup(host: Host, all: boolean): Promise<MeasuredPlan> {
  const plan = planCleanup(await host.freshSnapshot(), all);
  const volumes = await Promise.all(
    plan.volumes.map(async (volume) => {
      const size = volume.dataStays ? undefined : await host.sizes.current(volume.name);
      return { ...volume, size: size?.bytes ?? null, lastWrite: size?.lastWrite ?? null };
    }),
  );
  return { ...plan, volumes };
}
