import { formatList } from '../format';
import type { HostSnapshot } from '../host/model';
import { volumeUses } from '../host/relations';
import { livesInMemory } from '../volumes/storage';
import type { MountRow } from './rows';

export interface Outcome {
  /** `orphaned`: the data stays, but the next container starts without it. `n/a`: the command does not reach it. */
  fate: 'kept' | 'orphaned' | 'depends' | 'lost' | 'n/a';
  why: string;
}

export interface Survival {
  restart: Outcome;
  remove: Outcome;
  composeDown: Outcome;
}

export const SURVIVAL_EVENTS: [keyof Survival, string][] = [
  ['restart', 'restart'],
  ['remove', 'docker rm'],
  ['composeDown', 'compose down -v'],
];

const outcome = (fate: Outcome['fate'], why: string): Outcome => ({ fate, why });
const always = (same: Outcome): Survival => ({ restart: same, remove: same, composeDown: same });
const stillUsedBy = (names: string[]): Outcome =>
  outcome('kept', `Docker will not delete it while ${formatList(names)} ${names.length > 1 ? 'use' : 'uses'} it.`);

/** The other containers that hold the volume: all of them, and those that `compose down` leaves. */
function holders(host: HostSnapshot, { container, mount }: MountRow): { all: string[]; outside: string[] } {
  const users = new Set(volumeUses(host, mount.source).map((use) => use.container));
  const others = [...users].filter(({ id }) => id !== container.id);
  const outside = others.filter(({ project }) => project !== container.project);
  return { all: others.map(({ name }) => name), outside: outside.map(({ name }) => name) };
}

function anonymousVolume(host: HostSnapshot, row: MountRow): Survival {
  const { all, outside } = holders(host, row);
  const restart = outcome('kept', 'The container keeps the same volume.');
  const stranded = 'The volume stays behind unused until a prune deletes it, and a new container gets an empty one.';
  // Compose hands an anonymous volume to a recreated container by name.
  if (row.mount.sourceGiven) {
    const left = outcome('orphaned', `${stranded} It is mounted by name, so \`-v\` does not delete it.`);
    const remove = all.length > 0 ? stillUsedBy(all) : left;
    return { restart, remove, composeDown: outside.length > 0 ? stillUsedBy(outside) : left };
  }
  const alone = row.container.autoRemove
    ? outcome('lost', 'The container runs with `--rm`: even stopping it deletes the volume.')
    : outcome('orphaned', `${stranded} \`docker rm -v\` deletes it at once.`);
  return {
    restart,
    remove: all.length > 0 ? stillUsedBy(all) : alone,
    composeDown: outside.length > 0 ? stillUsedBy(outside) : outcome('lost', '`-v` deletes anonymous volumes.'),
  };
}

function namedVolumeAtDown(host: HostSnapshot, row: MountRow): Outcome {
  const { volume, container } = row;
  const { outside } = holders(host, row);
  if (outside.length > 0) return stillUsedBy(outside);
  if (volume && volume.driver !== 'local')
    return outcome(
      'depends',
      `Unless it is external, it is removed, and the ${volume.driver} driver decides about the data.`,
    );
  if (volume?.options.device)
    return outcome('kept', `The volume may go, but the data stays at ${volume.options.device}.`);
  if (volume?.project === container.project)
    return outcome('lost', 'Compose made this volume, and `-v` deletes it, unless the file now marks it `external`.');
  return outcome('depends', 'This project did not make the volume. It stays only if the file marks it `external`.');
}

function volumeSurvival(host: HostSnapshot, row: MountRow): Survival {
  if (row.volume && livesInMemory(row.volume)) {
    const emptied = 'This volume is in memory, and is emptied once no running container mounts it.';
    return always(outcome(holders(host, row).all.length > 0 ? 'depends' : 'lost', emptied));
  }
  if (row.kind === 'anonymous') return anonymousVolume(host, row);
  return {
    restart: outcome('kept', 'A volume outlives its containers.'),
    remove: outcome('kept', 'Not even `docker rm -v` deletes a named volume.'),
    composeDown: namedVolumeAtDown(host, row),
  };
}

const BY_TYPE: Record<string, Outcome> = {
  bind: outcome('kept', 'It is on the host, and Docker never deletes it.'),
  tmpfs: outcome('lost', 'It is in memory, and is emptied whenever the container stops.'),
  image: outcome('kept', 'It is part of an image, and cannot be written to.'),
};

/** What becomes of the data in a mount. */
export function survivalOf(host: HostSnapshot, row: MountRow): Survival {
  const { type } = row.mount;
  const survival =
    type === 'volume'
      ? volumeSurvival(host, row)
      : always(BY_TYPE[type] ?? outcome('depends', `Whatever provides this ${type} mount decides.`));
  if (row.container.project !== null) return survival;
  return { ...survival, composeDown: outcome('n/a', 'Compose did not make this container.') };
}
