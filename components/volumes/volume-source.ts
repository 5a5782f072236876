import type { FileSource } from '@/components/files/source';
import { volumeApi } from '@/components/ui/hrefs';
import type { HostSnapshot, Volume } from '@/lib/host/model';
import { volumeWriters } from '@/lib/host/relations';

export const volumeSource = (host: HostSnapshot, { name, anonymous }: Volume): FileSource => ({
  api: volumeApi(name),
  volume: name,
  label: anonymous ? name.slice(0, 12) : name,
  writers: volumeWriters(host, name),
});
