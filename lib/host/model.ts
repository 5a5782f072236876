/** One Docker host, the same on every API version. Secrets are already masked, so it may go to the browser whole. */
export interface HostSnapshot {
  engine: EngineInfo;
  containers: Container[];
  volumes: Volume[];
  networks: Network[];
  /** Empty unless the engine is a Swarm manager. */
  services: Service[];
}

export interface EngineInfo {
  /** The Docker context's name; `default` for DOCKER_HOST or a usual socket. */
  context: string;
  address: string;
  id: string;
  hostname: string;
  product: 'Docker' | 'Podman';
  version: string;
  apiVersion: string;
  operatingSystem: string;
  architecture: string;
}

export type Labels = Record<string, string>;

export type ContainerState = 'created' | 'running' | 'paused' | 'restarting' | 'removing' | 'exited' | 'dead';

export interface Container {
  id: string;
  name: string;
  image: string;
  imageId: string;
  state: ContainerState;
  createdAt: string;
  startedAt: string | null;
  finishedAt: string | null;
  labels: Labels;
  project: string | null;
  service: string | null;
  /** As configured: empty, a name, `uid` or `uid:gid`. */
  user: string;
  /** Started with `--rm`: stopping it removes it, and its anonymous volumes. */
  autoRemove: boolean;
  mounts: Mount[];
  /** The containers named in `--volumes-from`, as given: `name` or `name:ro`. */
  volumesFrom: string[];
  hostname: string;
  domainName: string;
  networkMode: NetworkMode;
  endpoints: Endpoint[];
  ports: PublishedPort[];
  /** Such as `5432/tcp`. */
  exposedPorts: string[];
  /** `--link` on the default bridge. Links on other networks belong to the endpoint. */
  links: Link[];
  extraHosts: { name: string; address: string }[];
  dnsServers: string[];
  dnsSearch: string[];
}

export type NetworkMode =
  | { kind: 'networks' | 'host' | 'none' }
  /** `target` is the id or name of the container whose namespace is shared. */
  | { kind: 'container'; target: string };

export interface Link {
  container: string;
  alias: string;
}

/** A container's place on one network. A stopped container keeps its names and has no addresses. */
export interface Endpoint {
  network: string;
  /** Empty until the container has started once. */
  networkId: string;
  ipv4: string | null;
  ipv6: string | null;
  /** Addresses that the user fixed. */
  staticAddresses: string[];
  gateway: string | null;
  gatewayPriority: number;
  aliases: string[];
  /** Every name that the network's DNS holds for the container while it runs; none where there is no DNS. */
  names: string[];
  links: Link[];
}

export interface PublishedPort {
  containerPort: number;
  protocol: string;
  /** `0.0.0.0` or `::` for all interfaces. */
  hostAddress: string;
  /** Null for a port that Docker picks at the next start. */
  hostPort: number | null;
}

export interface Mount {
  /** Docker's own word: `volume`, `bind`, `tmpfs`, `image`, `npipe` or `cluster`. */
  type: string;
  /** A volume's name, a bind's host path, an image's name; empty for a tmpfs. */
  source: string;
  destination: string;
  readOnly: boolean;
  subpath: string | null;
  propagation: string | null;
  selinuxLabel: 'z' | 'Z' | null;
  noCopy: boolean;
  /** As `--tmpfs` takes them, such as `size=16m,mode=1777`. */
  tmpfsOptions: string | null;
  /** False for a mount that comes from the image's VOLUME or from `--volumes-from`. */
  declared: boolean;
  /** Asked for by name. `docker rm -v` spares even an anonymous volume that was. */
  sourceGiven?: boolean;
  /** A bind that leaves out the mounts below its source. */
  nonRecursive?: boolean;
}

export interface Volume {
  name: string;
  anonymous: boolean;
  driver: string;
  scope: string;
  mountpoint: string;
  createdAt: string | null;
  labels: Labels;
  options: Record<string, string>;
  project: string | null;
}

export interface Subnet {
  cidr: string;
  gateway: string | null;
  range: string | null;
}

export interface Network {
  id: string;
  name: string;
  driver: string;
  scope: string;
  createdAt: string | null;
  subnets: Subnet[];
  internal: boolean;
  attachable: boolean;
  ipv6: boolean;
  /** Made by the engine itself, and not removable. */
  builtIn: boolean;
  hasDns: boolean;
  labels: Labels;
  options: Record<string, string>;
  project: string | null;
}

export interface Service {
  id: string;
  name: string;
  stack: string | null;
  networks: ServiceEndpoint[];
  /** Those that are meant to run, on any node. */
  tasks: Task[];
  mounts: ServiceMount[];
  /** Placement constraints, such as `node.hostname==a`. */
  constraints: string[];
  ports: PublishedPort[];
}

export interface ServiceEndpoint {
  network: string;
  /** Null in `dnsrr` mode, where the name gives the tasks' own addresses. */
  virtualIp: string | null;
  aliases: string[];
}

export interface Task {
  id: string;
  /** Also its container's name. */
  name: string;
  /** Swarm's own word: `pending`, `starting`, `running`, … */
  state: string;
  /** The node's hostname; null until one is assigned. */
  node: string | null;
  containerId: string | null;
  addresses: { network: string; address: string }[];
}

export interface ServiceMount extends Pick<Mount, 'type' | 'source' | 'destination' | 'readOnly'> {
  /** The volume driver that the service asks for, and its options; `local` and none unless it says otherwise. */
  driver: string;
  options: Record<string, string>;
}
