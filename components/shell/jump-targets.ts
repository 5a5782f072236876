import { Box, Database, Network, type LucideIcon } from 'lucide-react';
import { containerHref, networkHref, volumeHref } from '@/components/ui/hrefs';
import { matchesText } from '@/lib/filter';
import type { HostSnapshot } from '@/lib/host/model';
import { volumeTitle } from '@/lib/host/relations';
import { sortBy } from '@/lib/sort';
import { NAVIGATION } from './navigation';

export interface JumpTarget {
  kind: 'Page' | 'Volume' | 'Container' | 'Network';
  label: string;
  href: string;
  icon: LucideIcon;
  /** Matched, but not shown. */
  keywords: (string | null)[];
}

function allTargets(host: HostSnapshot | null): JumpTarget[] {
  const pages = NAVIGATION.map(({ label, href, icon }): JumpTarget => ({
    kind: 'Page',
    label,
    href,
    icon,
    keywords: [],
  }));
  if (!host) return pages;
  return [
    ...pages,
    ...host.volumes.map((volume): JumpTarget => ({
      kind: 'Volume',
      label: volumeTitle(host, volume),
      href: volumeHref(volume.name),
      icon: Database,
      keywords: [volume.name],
    })),
    ...host.containers.map(({ name, id, image }): JumpTarget => ({
      kind: 'Container',
      label: name,
      href: containerHref(name),
      icon: Box,
      keywords: [id.slice(0, 12), image],
    })),
    ...host.networks.map(({ name, subnets }): JumpTarget => ({
      kind: 'Network',
      label: name,
      href: networkHref(name),
      icon: Network,
      keywords: subnets.map(({ cidr }) => cidr),
    })),
  ];
}

/** Best first: a name that holds the query, the shorter the better, and then whatever else matches. */
export function findTargets(host: HostSnapshot | null, query: string): JumpTarget[] {
  const wanted = query.trim().toLowerCase();
  const found = allTargets(host).filter(({ kind, label, keywords }) => matchesText(wanted, [label, kind, ...keywords]));
  return wanted
    ? sortBy(found, ({ label }) => (label.toLowerCase().includes(wanted) ? label.length : null), 'asc')
    : found;
}
