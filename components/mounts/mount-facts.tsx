import type { ReactNode } from 'react';
import { useEntry } from '@/components/files/queries';
import type { FileSource } from '@/components/files/source';
import { useHost } from '@/components/host/use-host';
import { AccessBadge } from '@/components/ui/badge';
import { Fact, Facts } from '@/components/ui/facts';
import { ContainerLink } from '@/components/ui/links';
import { Skeleton } from '@/components/ui/states';
import { volumeSource } from '@/components/volumes/volume-source';
import { messageOf } from '@/lib/api/errors';
import { octalMode } from '@/lib/files/mode';
import type { FileEntry } from '@/lib/files/model';
import { printable } from '@/lib/format';
import { isPlainVolume } from '@/lib/host/relations';
import { mountKey, type MountRow } from '@/lib/mounts/rows';
import { overlapsWith } from '@/lib/mounts/sharing';
import { bindSource } from './bind-source';
import { describeKind, MountSource } from './mount-cells';
import { useBind } from './queries';

const MOST_SHARERS = 20;

const PROPAGATIONS: Record<string, string> = {
  private: 'what is mounted below it later stays on its own side',
  slave: 'what the host mounts below it later appears in the container',
  shared: 'what either side mounts below it later appears on the other',
};

const SELINUX_LABELS = { z: 'relabelled for all containers', Z: 'relabelled for this container alone' };

export function Ownership({ entry, error }: { entry?: FileEntry; error: Error | null }): ReactNode {
  if (error) return <span className="text-danger">{messageOf(error)}</span>;
  if (!entry) return <Skeleton className="w-32" />;
  return (
    <span className="mono">
      {entry.uid}:{entry.gid}, mode {octalMode(entry.mode)}
    </span>
  );
}

function VolumeOwnership({ source, path }: { source: FileSource; path: string }): ReactNode {
  const { data, error } = useEntry(source, path);
  return <Ownership entry={data?.entry} error={error} />;
}

function BindOwnership({ source }: { source: FileSource }): ReactNode {
  const { data, error } = useBind(source);
  return <Ownership entry={data?.entry} error={error} />;
}

function sharersOf(row: MountRow, rows: MountRow[]): MountRow[] {
  const sharers = row.hostPath
    ? overlapsWith(rows, row.hostPath).map((overlap) => overlap.row)
    : rows.filter(({ volume }) => volume && volume === row.volume);
  return sharers.filter(({ container }) => container !== row.container);
}

function Sharers({ row, sharers }: { row: MountRow; sharers: MountRow[] }): ReactNode {
  return (
    <ul>
      {sharers.slice(0, MOST_SHARERS).map((other) => (
        <li key={mountKey(other)}>
          <ContainerLink name={other.container.name} />{' '}
          <span className="text-muted">
            {other.hostPath !== row.hostPath && `mounts ${printable(other.hostPath ?? '')} `}at{' '}
            {printable(other.mount.destination)}, {other.mount.readOnly ? 'read-only' : 'read-write'}
          </span>
        </li>
      ))}
      {sharers.length > MOST_SHARERS && <li className="text-muted">and {sharers.length - MOST_SHARERS} more</li>}
    </ul>
  );
}

/** `rows` are all the host's mounts. */
export function MountFacts({ row, rows }: { row: MountRow; rows: MountRow[] }): ReactNode {
  const host = useHost();
  const { container, mount, volume, hostPath } = row;
  const sharers = sharersOf(row, rows);
  const ownership = volume
    ? isPlainVolume(volume) && <VolumeOwnership source={volumeSource(host, volume)} path={`/${mount.subpath ?? ''}`} />
    : hostPath && <BindOwnership source={bindSource(host, hostPath)} />;
  return (
    <Facts>
      <Fact label="Container">
        <ContainerLink name={container.name} />{' '}
        <span className="text-muted">runs as {printable(container.user) || 'root'}</span>
      </Fact>
      <Fact label="Source">
        <MountSource mount={mount} /> <span className="text-muted">· {describeKind(row)}</span>
      </Fact>
      {volume && hostPath && <Fact label="Host path" copy={hostPath} />}
      {ownership && <Fact label="Owner">{ownership}</Fact>}
      <Fact label="Access">
        <AccessBadge readOnly={mount.readOnly} />
      </Fact>
      {mount.propagation && (
        <Fact label="Propagation">
          {mount.propagation} <span className="text-muted">· {PROPAGATIONS[mount.propagation.replace(/^r/, '')]}</span>
        </Fact>
      )}
      {mount.selinuxLabel && (
        <Fact label="SELinux">
          {mount.selinuxLabel} <span className="text-muted">· {SELINUX_LABELS[mount.selinuxLabel]}</span>
        </Fact>
      )}
      {sharers.length > 0 && (
        <Fact label="Shared with">
          <Sharers row={row} sharers={sharers} />
        </Fact>
      )}
    </Facts>
  );
}
