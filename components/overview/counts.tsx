import { Box, Database, Network, PackageOpen, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { AppLink } from '@/components/ui/links';
import { formatTotal } from '@/components/volumes/volume-size';
import { formatCount, pluralize } from '@/lib/format';
import { isActive, networkMembers } from '@/lib/host/relations';
import { totalSize, type TotalSize, type VolumeRow } from '@/lib/volumes/rows';

function Tile({
  href,
  icon: Icon,
  label,
  value,
  detail,
}: {
  href: string;
  icon: LucideIcon;
  label: string;
  value: string;
  detail: string;
}): ReactNode {
  return (
    <AppLink href={href} className="rounded-lg border p-4 hover:border-line-strong hover:bg-surface">
      <p className="flex items-center gap-2 font-medium text-muted">
        <Icon /> {label}
      </p>
      <p className="mt-2 text-2xl font-semibold tracking-tight">{value}</p>
      <p className="mt-0.5 text-muted">{detail}</p>
    </AppLink>
  );
}

function describeTotal(total: TotalSize): string {
  if (total.unknown === 0) return `${formatTotal(total)} in all`;
  return total.measured === 0
    ? 'not measured yet'
    : `${formatTotal(total)}, ${formatCount(total.unknown)} not measured`;
}

export function Counts({ volumes }: { volumes: VolumeRow[] }): ReactNode {
  const host = useHost();
  const unused = volumes.filter(({ uses }) => uses.length === 0);
  const running = host.containers.filter(({ state }) => isActive(state)).length;
  const idle = host.networks.filter(({ name, builtIn }) => !builtIn && networkMembers(host, name).length === 0).length;
  return (
    <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
      <Tile
        href="/volumes"
        icon={Database}
        label="Volumes"
        value={formatCount(volumes.length)}
        detail={describeTotal(totalSize(volumes))}
      />
      <Tile
        href="/volumes?unused=1&sort=size&order=desc"
        icon={PackageOpen}
        label="Unused space"
        value={formatTotal(totalSize(unused))}
        detail={`in ${pluralize(unused.length, 'unused volume')}`}
      />
      <Tile
        href="/containers"
        icon={Box}
        label="Containers"
        value={formatCount(host.containers.length)}
        detail={`${formatCount(running)} running, ${formatCount(host.containers.length - running)} stopped`}
      />
      <Tile
        href="/networks"
        icon={Network}
        label="Networks"
        value={formatCount(host.networks.length)}
        detail={`${formatCount(idle)} unused`}
      />
    </div>
  );
}
