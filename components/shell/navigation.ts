import { Box, Database, LayoutDashboard, Network, type LucideIcon } from 'lucide-react';
import type { HostSnapshot } from '@/lib/host/model';

export interface NavigationItem {
  label: string;
  href: string;
  icon: LucideIcon;
  /** Neighbours with the same group share a heading. */
  group?: 'Storage' | 'Network' | 'Host';
  count?: (host: HostSnapshot) => number;
}

/** The sidebar, in order, and the pages that Ctrl+K offers. */
export const NAVIGATION: NavigationItem[] = [
  { label: 'Overview', href: '/', icon: LayoutDashboard },

  { group: 'Storage', label: 'Volumes', href: '/volumes', icon: Database, count: (host) => host.volumes.length },

  { group: 'Network', label: 'Networks', href: '/networks', icon: Network, count: (host) => host.networks.length },

  { group: 'Host', label: 'Containers', href: '/containers', icon: Box, count: (host) => host.containers.length },
];
