import type { Container, HostSnapshot } from '../host/model';
import { endpointAddresses, isOnline } from '../host/relations';
import { holderOf } from './holders';
import { hostsEntries } from './hosts-file';
import type { Known } from './model';
import { resolveName } from './resolve';
import { routeTo } from './route';
import { attachmentTo, stackOf } from './stack';

export type Reach = 'name' | 'address' | 'blocked' | 'unknown' | 'stopped';

export interface Pair {
  reach: Reach;
  /** The name that works, or the one whose failure explains the rest. */
  to: string;
}

export const REACH_WORDS: Record<Reach, string> = {
  name: 'by name',
  address: 'by address only',
  blocked: 'blocked',
  unknown: 'cannot tell',
  stopped: 'not running',
};

/** How one container reaches another, on any port. */
export function pairReach(host: HostSnapshot, from: Container, target: Container): Pair {
  const [source, theirs] = [stackOf(host, from), stackOf(host, target)];
  if (from.state !== 'running' || target.state !== 'running' || !isOnline(theirs.owner))
    return { reach: 'stopped', to: target.name };
  if (source.mode === 'lost' || theirs.mode === 'lost') return { reach: 'blocked', to: target.name };
  const together = source.owner === theirs.owner || (source.mode === 'host' && theirs.mode === 'host');
  if (together && source.mode !== 'networks') return { reach: 'address', to: 'localhost' };
  if (theirs.mode === 'host') return { reach: source.mode === 'none' ? 'blocked' : 'unknown', to: target.name };
  const carries = (address: string): Known =>
    holderOf(host, source, address)?.container === theirs.owner ? routeTo(host, source, address, null).carries : false;
  const routes = theirs.attachments.flatMap(({ endpoint }) => endpointAddresses(endpoint)).map(carries);
  if (!routes.includes(true)) return { reach: routes.includes(null) ? 'unknown' : 'blocked', to: target.name };
  const shared = target.endpoints.filter(({ network }) => attachmentTo(source, network));
  const names = [
    target.service ?? target.name,
    target.name,
    ...shared.flatMap(({ names: own, network }) => [...own, `${target.name}.${network}`]),
    ...hostsEntries(host, source).flatMap((entry) => entry.names),
  ];
  const works = (name: string): boolean => resolveName(host, from, name)?.addresses.some(carries) ?? false;
  const name = theirs.owner === target ? names.find(works) : undefined;
  return name ? { reach: 'name', to: name } : { reach: 'address', to: together ? 'localhost' : target.name };
}
