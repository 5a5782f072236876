import * as z from 'zod';
import type { ContainerState, Volume } from '@/lib/host/model';
import { volumeUses } from '@/lib/host/relations';
import { ObjectName } from '@/lib/host/schemas';
import type { Host } from '../host/host';

interface ListedVolume extends Volume {
  size: number | null;
  sizeMeasuredAt: string | null;
  usedBy: { container: string; state: ContainerState; destination: string; readOnly: boolean }[];
}

/** Answers at once with the sizes that are known, and starts measuring the rest. */
export async function listVolumes(host: Host): Promise<{ volumes: ListedVolume[] }> {
  const snapshot = await host.snapshot();
  setImmediate(() => host.sizes.measureStale(snapshot.volumes));
  const volumes = snapshot.volumes.map((volume) => {
    const size = host.sizes.get(volume.name);
    const usedBy = volumeUses(snapshot, volume.name).map(({ container, mount }) => ({
      container: container.name,
      state: container.state,
      destination: mount.destination,
      readOnly: mount.readOnly,
    }));
    return { ...volume, size: size?.bytes ?? null, sizeMeasuredAt: size?.measuredAt ?? null, usedBy };
  });
  return { volumes };
}

export const SizeRequest = z.object({
  volumes: z.array(ObjectName).max(5000).optional(),
  force: z.boolean().default(false),
});

export async function requestSizes(
  host: Host,
  { volumes, force }: z.output<typeof SizeRequest>,
): Promise<{ ok: true }> {
  if (!volumes) host.sizes.measureStale((await host.snapshot()).volumes);
  for (const name of volumes ?? []) void (force ? host.sizes.measure(name) : host.sizes.current(name));
  return { ok: true };
}
