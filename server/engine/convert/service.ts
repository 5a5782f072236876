import { STACK_LABEL } from '@/lib/host/labels';
import { byName } from '@/lib/host/live';
import type { Service, ServiceEndpoint, ServiceMount, Task } from '@/lib/host/model';
import { maskRecord } from '@/lib/host/secrets';

interface MountSpec {
  Type?: string;
  Source?: string;
  Target: string;
  ReadOnly?: boolean;
  VolumeOptions?: { DriverConfig?: { Name?: string; Options?: Record<string, string> } };
}

interface Attachment {
  Target: string;
  Aliases?: string[];
}

export interface ServiceReply {
  ID: string;
  Spec: {
    Name: string;
    Labels?: Record<string, string>;
    /** Where clients before API 1.44 could put them. */
    Networks?: Attachment[];
    TaskTemplate: {
      ContainerSpec?: { Mounts?: MountSpec[] };
      Networks?: Attachment[];
      Placement?: { Constraints?: string[] };
    };
  };
  Endpoint?: {
    Ports?: { Protocol?: string; TargetPort: number; PublishedPort?: number; PublishMode?: string }[];
    VirtualIPs?: { NetworkID: string; Addr?: string }[];
  };
}

export interface TaskReply {
  ID: string;
  ServiceID?: string;
  NodeID?: string;
  Slot?: number;
  Status: { State: string; ContainerStatus?: { ContainerID?: string } };
  NetworksAttachments?: { Network: { Spec: { Name: string } }; Addresses?: string[] }[];
}

/** Names by id. */
export interface SwarmNames {
  networks: Map<string, string>;
  nodes: Map<string, string>;
}

const withoutPrefix = (cidr: string): string => cidr.replace(/\/\d+$/, '');

function toTask(service: string, reply: TaskReply, { nodes }: SwarmNames): Task {
  return {
    id: reply.ID,
    name: `${service}.${reply.Slot ?? reply.NodeID}.${reply.ID}`,
    state: reply.Status.State,
    node: reply.NodeID ? (nodes.get(reply.NodeID) ?? reply.NodeID) : null,
    containerId: reply.Status.ContainerStatus?.ContainerID || null,
    addresses: (reply.NetworksAttachments ?? []).flatMap(({ Network, Addresses = [] }) =>
      Addresses.map((cidr) => ({ network: Network.Spec.Name, address: withoutPrefix(cidr) })),
    ),
  };
}

function toEndpoints({ Spec, Endpoint }: ServiceReply, { networks }: SwarmNames): ServiceEndpoint[] {
  const attachments = Spec.TaskTemplate.Networks ?? Spec.Networks ?? [];
  const virtualIps = Endpoint?.VirtualIPs ?? [];
  // The ingress network shows only among the virtual IPs.
  const ids = new Set([...attachments.map(({ Target }) => Target), ...virtualIps.map(({ NetworkID }) => NetworkID)]);
  return [...ids].map((id) => {
    const cidr = virtualIps.find(({ NetworkID }) => NetworkID === id)?.Addr;
    return {
      network: networks.get(id) ?? id,
      virtualIp: cidr ? withoutPrefix(cidr) : null,
      aliases: attachments.find(({ Target }) => Target === id)?.Aliases ?? [],
    };
  });
}

const toMount = ({ Type, Source, Target, ReadOnly, VolumeOptions }: MountSpec): ServiceMount => ({
  type: Type ?? 'volume',
  source: Source ?? '',
  destination: Target,
  readOnly: ReadOnly ?? false,
  driver: VolumeOptions?.DriverConfig?.Name || 'local',
  options: maskRecord(VolumeOptions?.DriverConfig?.Options),
});

export function toService(reply: ServiceReply, tasks: TaskReply[], names: SwarmNames): Service {
  const { Name, Labels, TaskTemplate } = reply.Spec;
  return {
    id: reply.ID,
    name: Name,
    stack: Labels?.[STACK_LABEL] ?? null,
    networks: toEndpoints(reply, names),
    tasks: tasks
      .filter(({ ServiceID }) => ServiceID === reply.ID)
      .map((task) => toTask(Name, task, names))
      .sort(byName),
    mounts: (TaskTemplate.ContainerSpec?.Mounts ?? []).map(toMount),
    constraints: TaskTemplate.Placement?.Constraints ?? [],
    // A port in host mode belongs to each task's container.
    ports: (reply.Endpoint?.Ports ?? [])
      .filter(({ PublishMode }) => PublishMode !== 'host')
      .map(({ Protocol, TargetPort, PublishedPort }) => ({
        containerPort: TargetPort,
        protocol: Protocol ?? 'tcp',
        hostAddress: '0.0.0.0',
        hostPort: PublishedPort ?? null,
      })),
  };
}
