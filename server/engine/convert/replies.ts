/* What the engine sends, as far as Stowage reads it. dockerode's own types miss newer fields and most nulls. */

type Maybe<Value> = Value | null | undefined;
type Strings = Maybe<Record<string, string>>;

export interface VolumeReply {
  Name: string;
  Driver: string;
  Scope?: string;
  Mountpoint?: string;
  CreatedAt?: string;
  Labels: Strings;
  Options: Strings;
}

export interface NetworkReply {
  Id: string;
  Name: string;
  Driver: string;
  Scope: string;
  Created?: string;
  Internal?: boolean;
  Attachable?: boolean;
  Ingress?: boolean;
  EnableIPv6?: boolean;
  IPAM: Maybe<{ Config: Maybe<{ Subnet?: string; Gateway?: string; IPRange?: string }[]> }>;
  Labels: Strings;
  Options: Strings;
}

export interface EndpointReply {
  NetworkID?: string;
  IPAddress?: string;
  GlobalIPv6Address?: string;
  Gateway?: string;
  GwPriority?: number;
  IPAMConfig: Maybe<{ IPv4Address?: string; IPv6Address?: string }>;
  Aliases: Maybe<string[]>;
  DNSNames: Maybe<string[]>;
  Links: Maybe<string[]>;
}

export interface MountReply {
  Type: string;
  Name?: string;
  Source?: string;
  Destination: string;
  Mode?: string;
  RW: boolean;
  Propagation?: string;
}

export interface MountRequest {
  Type: string;
  Target: string;
  ReadOnly?: boolean;
  VolumeOptions?: { NoCopy?: boolean; Subpath?: string };
  ImageOptions?: { Subpath?: string };
  TmpfsOptions?: { SizeBytes?: number; Mode?: number };
}

export type PortBindings = Maybe<Record<string, Maybe<{ HostIp?: string; HostPort?: string }[]>>>;

export interface ContainerReply {
  Id: string;
  Name: string;
  Image: string;
  Created: string;
  State: { Status: string; StartedAt?: string; FinishedAt?: string };
  Mounts: Maybe<MountReply[]>;
  Config: {
    Image: string;
    User?: string;
    Hostname?: string;
    Domainname?: string;
    Env: Maybe<string[]>;
    Labels: Strings;
    ExposedPorts: Maybe<Record<string, unknown>>;
  };
  HostConfig: {
    NetworkMode: string;
    AutoRemove?: boolean;
    Binds: Maybe<string[]>;
    Mounts: Maybe<MountRequest[]>;
    Tmpfs: Strings;
    VolumesFrom: Maybe<string[]>;
    PortBindings: PortBindings;
    Links: Maybe<string[]>;
    ExtraHosts: Maybe<string[]>;
    Dns: Maybe<string[]>;
    DnsSearch: Maybe<string[]>;
  };
  NetworkSettings: Maybe<{ Ports: PortBindings; Networks: Maybe<Record<string, EndpointReply>> }>;
}

/** The engine writes "never" as the year 1. */
export function timeOf(text: string | undefined): string | null {
  const time = new Date(text ?? '');
  return time.getTime() > 0 ? time.toISOString() : null;
}
