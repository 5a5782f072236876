import { PROJECT_LABEL, SERVICE_LABEL } from '@/lib/host/labels';
import type { Container, ContainerState } from '@/lib/host/model';
import { maskRecord } from '@/lib/host/secrets';
import { toMounts } from './mounts';
import { toEndpoints, toExtraHost, toLink, toNetworkMode, toPorts } from './networking';
import { timeOf, type ContainerReply } from './replies';

const STATES: ContainerState[] = ['created', 'running', 'paused', 'restarting', 'removing', 'exited', 'dead'];

export function toContainer(reply: ContainerReply): Container {
  const { Config, HostConfig, State } = reply;
  const labels = maskRecord(Config.Labels);
  return {
    id: reply.Id,
    name: reply.Name.replace(/^\//, ''),
    image: Config.Image,
    imageId: reply.Image,
    state: STATES.find((state) => state === State.Status) ?? 'exited',
    createdAt: timeOf(reply.Created) ?? reply.Created,
    startedAt: timeOf(State.StartedAt),
    finishedAt: timeOf(State.FinishedAt),
    labels,
    project: labels[PROJECT_LABEL] ?? null,
    service: labels[SERVICE_LABEL] ?? null,
    user: Config.User ?? '',
    autoRemove: HostConfig.AutoRemove ?? false,
    mounts: toMounts(reply),
    volumesFrom: HostConfig.VolumesFrom ?? [],
    hostname: Config.Hostname ?? '',
    domainName: Config.Domainname ?? '',
    networkMode: toNetworkMode(HostConfig.NetworkMode),
    endpoints: toEndpoints(reply),
    ports: toPorts(reply),
    exposedPorts: Object.keys(Config.ExposedPorts ?? {}),
    links: (HostConfig.Links ?? []).map(toLink),
    extraHosts: (HostConfig.ExtraHosts ?? []).map(toExtraHost),
    dnsServers: HostConfig.Dns ?? [],
    dnsSearch: HostConfig.DnsSearch ?? [],
  };
}
