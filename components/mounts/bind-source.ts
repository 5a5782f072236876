import type { FileSource } from '@/components/files/source';
import { baseName } from '@/lib/files/path';
import type { HostSnapshot } from '@/lib/host/model';
import { isActive } from '@/lib/host/relations';
import { mountRows } from '@/lib/mounts/rows';
import { overlapsWith } from '@/lib/mounts/sharing';

export function bindSource(host: HostSnapshot, path: string): FileSource {
  const writing = overlapsWith(mountRows(host), path).filter(
    ({ row }) => isActive(row.container.state) && !row.mount.readOnly,
  );
  return {
    api: '/api/binds',
    params: { source: path },
    label: baseName(path) || '/',
    writers: [...new Set(writing.map(({ row }) => row.container))],
  };
}
