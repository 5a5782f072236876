import { PROJECT_LABEL } from '@/lib/host/labels';
import type { Network } from '@/lib/host/model';
import { maskRecord } from '@/lib/host/secrets';
import { timeOf, type NetworkReply } from './replies';

const PREDEFINED = new Set(['bridge', 'host', 'none', 'podman']);

export const hasDns = (network: string): boolean => !PREDEFINED.has(network);

export function toNetwork(reply: NetworkReply): Network {
  const labels = maskRecord(reply.Labels);
  return {
    id: reply.Id,
    name: reply.Name,
    driver: reply.Driver,
    scope: reply.Scope,
    createdAt: timeOf(reply.Created),
    subnets: (reply.IPAM?.Config ?? []).flatMap(({ Subnet, Gateway, IPRange }) =>
      Subnet ? [{ cidr: Subnet, gateway: Gateway || null, range: IPRange || null }] : [],
    ),
    internal: reply.Internal ?? false,
    attachable: reply.Attachable ?? false,
    ipv6: reply.EnableIPv6 ?? false,
    builtIn: PREDEFINED.has(reply.Name) || reply.Ingress === true || reply.Name === 'docker_gwbridge',
    hasDns: hasDns(reply.Name),
    labels,
    options: maskRecord(reply.Options),
    project: labels[PROJECT_LABEL] ?? null,
  };
}
