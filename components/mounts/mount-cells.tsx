import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/components/ui/badge';
import { AppLink, ViewLink, VolumeLink } from '@/components/ui/links';
import { printable } from '@/lib/format';
import type { Mount } from '@/lib/host/model';
import { tidyHostPath } from '@/lib/mounts/binds';
import { mountKey, type MountRow } from '@/lib/mounts/rows';
import type { Outcome } from '@/lib/mounts/survival';
import { describeTmpfsSize } from '@/lib/mounts/tmpfs';

const PATH_LINK = 'mono quiet-link';

export const KIND_NAMES: Record<string, string> = {
  named: 'named volume',
  anonymous: 'anonymous volume',
  bind: 'bind mount',
  tmpfs: 'tmpfs',
  image: 'image mount',
  'volumes-from': '--volumes-from',
  subpath: 'subpath',
};

function BindLink({ source }: { source: string }): ReactNode {
  return (
    <AppLink href="/mounts/bind" params={{ source: tidyHostPath(source) }} title={source} className={PATH_LINK}>
      {printable(source)}
    </AppLink>
  );
}

export function MountSource({ mount }: { mount: Mount }): ReactNode {
  const { type, source, subpath } = mount;
  if (type === 'bind') return <BindLink source={source} />;
  if (type === 'tmpfs')
    return (
      <span>
        memory, {describeTmpfsSize(mount)}{' '}
        {mount.tmpfsOptions && <span className="mono text-muted">({printable(mount.tmpfsOptions)})</span>}
      </span>
    );
  return (
    <>
      {type === 'volume' ? (
        <VolumeLink name={source} path={subpath ? `/${subpath}` : undefined} />
      ) : (
        <span className="mono">{source}</span>
      )}
      {subpath && <span className="mono text-muted"> /{printable(subpath)}</span>}
    </>
  );
}

/** Opens the `MountDialog` of the page. */
export function DestinationLink({ row }: { row: MountRow }): ReactNode {
  const { destination } = row.mount;
  return (
    <ViewLink changes={{ mount: mountKey(row) }} title={destination} className={`${PATH_LINK} text-accent`}>
      {printable(destination)}
    </ViewLink>
  );
}

export const describeKind = ({ kind, mount, inheritedFrom }: MountRow): string =>
  [KIND_NAMES[kind] ?? kind, mount.subpath && 'subpath', inheritedFrom && `--volumes-from ${inheritedFrom}`]
    .filter(Boolean)
    .join(' · ');

export const describeOptions = ({ mount }: MountRow): string =>
  [
    mount.readOnly ? 'read-only' : 'read-write',
    mount.propagation,
    mount.selinuxLabel && `SELinux ${mount.selinuxLabel}`,
    mount.noCopy && 'nocopy',
    mount.nonRecursive && 'no submounts',
  ]
    .filter(Boolean)
    .join(' · ');

const FATE_TONES: Record<Outcome['fate'], Tone> = {
  kept: 'ok',
  orphaned: 'warn',
  depends: 'warn',
  lost: 'danger',
  'n/a': 'neutral',
};

export function FateBadge({ outcome: { fate, why } }: { outcome: Outcome }): ReactNode {
  return (
    <Badge tone={FATE_TONES[fate]} title={why.replaceAll('`', '')}>
      {fate}
    </Badge>
  );
}
