import {
  Activity,
  Archive,
  Box,
  Cable,
  Database,
  FolderTree,
  LayoutDashboard,
  Network,
  Route,
  Search,
  Stethoscope,
  Trash2,
  Waypoints,
  type LucideIcon,
} from 'lucide-react';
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
  { label: 'Findings', href: '/findings', icon: Stethoscope },

  { group: 'Storage', label: 'Volumes', href: '/volumes', icon: Database, count: (host) => host.volumes.length },
  { group: 'Storage', label: 'Mounts', href: '/mounts', icon: FolderTree },
  { group: 'Storage', label: 'Search', href: '/search', icon: Search },
  { group: 'Storage', label: 'Backups', href: '/backups', icon: Archive },
  { group: 'Storage', label: 'Clean up', href: '/cleanup', icon: Trash2 },

  { group: 'Network', label: 'Networks', href: '/networks', icon: Network, count: (host) => host.networks.length },
  { group: 'Network', label: 'Reachability', href: '/reach', icon: Route },
  { group: 'Network', label: 'Map', href: '/map', icon: Waypoints },
  { group: 'Network', label: 'Ports', href: '/ports', icon: Cable },

  { group: 'Host', label: 'Containers', href: '/containers', icon: Box, count: (host) => host.containers.length },
  { group: 'Host', label: 'Activity', href: '/activity', icon: Activity },
];
