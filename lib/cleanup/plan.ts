import { formatList } from '../format';
import type { Container, HostSnapshot, Network, Volume } from '../host/model';
import { isActive, isPlainVolume, servicesMounting, volumeUses } from '../host/relations';
import { dataOutlivesVolume } from '../volumes/storage';
import type { ItemKind } from './model';

interface Candidate {
  name: string;
  project: string | null;
  /** Why it counts as unused. */
  reason: string;
  /** Goes unless the user says otherwise. */
  selected: boolean;
}

export interface VolumeCandidate extends Candidate {
  anonymous: boolean;
  createdAt: string | null;
  /** Removal leaves its data on the NFS server, or behind the bind. */
  dataStays: boolean;
}

export interface NetworkCandidate extends Candidate {
  id: string;
}

export interface Spared {
  kind: ItemKind;
  name: string;
  /** The Docker command that would take it. */
  command: string;
  reason: string;
}

export interface CleanupPlan {
  volumes: VolumeCandidate[];
  networks: NetworkCandidate[];
  spared: Spared[];
}

export const namesOf = (containers: Container[]): string => formatList(containers.map(({ name }) => name));

export const volumeUsers = (host: HostSnapshot, volume: string): Container[] => [
  ...new Set(volumeUses(host, volume).map(({ container }) => container)),
];

/** A container that has never started knows its network only as it was typed, which may be by id. */
export const networkUsers = (host: HostSnapshot, { name, id }: Network): Container[] =>
  host.containers.filter(({ endpoints }) =>
    endpoints.some(({ network, networkId }) => network === name || networkId === id || id.startsWith(network)),
  );

const allStopped = (users: Container[]): boolean => users.every(({ state }) => !isActive(state));

const prunesNamedVolumes = ({ engine }: HostSnapshot): boolean =>
  engine.product === 'Podman' || Number(engine.apiVersion.split('.')[1]) < 42;

function whyUnused(host: HostSnapshot, { anonymous, project, scope }: Volume): string {
  if (anonymous) return 'No container mounts it, and a new one would get a fresh volume.';
  const unused = 'No container, running or stopped, mounts it.';
  if (scope !== 'local') return `${unused} Other hosts may.`;
  if (!project) return unused;
  const up = host.containers.some((container) => container.project === project);
  return `${unused} ${up ? `Project ${project} has containers without it.` : `Project ${project} is down, and would use it again.`}`;
}

function planVolumes(host: HostSnapshot, all: boolean, plan: CleanupPlan): void {
  for (const volume of host.volumes) {
    const { name, anonymous, createdAt, project } = volume;
    const users = volumeUsers(host, name);
    const dockerTakes = isPlainVolume(volume) && (anonymous || prunesNamedVolumes(host));
    const [service] = servicesMounting(host, name);
    if (users.length === 0 && service) {
      const command = `docker volume prune${dockerTakes ? '' : ' --all'}`;
      if (isPlainVolume(volume))
        plan.spared.push({ kind: 'volume', name, command, reason: `The service ${service.name} mounts it.` });
    } else if (users.length === 0) {
      const selected = anonymous || all;
      plan.volumes.push({
        name,
        anonymous,
        createdAt,
        project,
        selected,
        reason: whyUnused(host, volume),
        dataStays: dataOutlivesVolume(volume),
      });
      if (dockerTakes && !selected)
        plan.spared.push({
          kind: 'volume',
          name,
          command: 'docker volume prune',
          reason: 'It has a name, so it goes only if you choose it.',
        });
    } else if (dockerTakes && allStopped(users)) {
      plan.spared.push({
        kind: 'volume',
        name,
        command: 'docker system prune --volumes',
        reason: `It holds the data of ${namesOf(users)} (stopped).`,
      });
    }
  }
}

function planNetworks(host: HostSnapshot, plan: CleanupPlan): void {
  for (const network of host.networks.filter(({ builtIn }) => !builtIn)) {
    const { id, name, project } = network;
    const users = networkUsers(host, network);
    const spare = (reason: string): unknown =>
      plan.spared.push({ kind: 'network', name, command: 'docker network prune', reason });
    if (!allStopped(users)) continue;
    if (users.length > 0) spare(`${namesOf(users)} (stopped) could not start again without it.`);
    else if (network.scope !== 'local') spare('Services or other nodes may use it, which this host cannot see.');
    // A config-only network is a template for others.
    else if (network.driver !== 'null')
      plan.networks.push({ id, name, project, selected: true, reason: 'No container, running or stopped, is on it.' });
  }
}

/** What could go, and what Docker's own prune would take although it is needed. `all` selects named volumes too. */
export function planCleanup(host: HostSnapshot, all = false): CleanupPlan {
  const plan: CleanupPlan = { volumes: [], networks: [], spared: [] };
  planVolumes(host, all, plan);
  planNetworks(host, plan);
  return plan;
}
