import { ANONYMOUS_LABEL, PROJECT_LABEL } from '@/lib/host/labels';
import type { Volume } from '@/lib/host/model';
import { maskRecord } from '@/lib/host/secrets';
import { timeOf, type VolumeReply } from './replies';

export function toVolume(reply: VolumeReply): Volume {
  const labels = maskRecord(reply.Labels);
  return {
    name: reply.Name,
    // Older engines leave the label out, so the generated name has to tell.
    anonymous: ANONYMOUS_LABEL in labels || /^[0-9a-f]{64}$/.test(reply.Name),
    driver: reply.Driver,
    scope: reply.Scope ?? 'local',
    mountpoint: reply.Mountpoint ?? '',
    createdAt: timeOf(reply.CreatedAt),
    labels,
    options: maskRecord(reply.Options),
    project: labels[PROJECT_LABEL] ?? null,
  };
}
