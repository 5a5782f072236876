import type { Labels } from '../host/model';

const COMPOSE = 'com.docker.compose.';
const ANONYMOUS = 'com.docker.volume.anonymous';

/** Stowage takes a volume with this label for one that a mount made by accident, and removes it. */
export const isReservedLabel = (key: string): boolean => key === 'stowage.created-by-mount';

const without = (labels: Labels, drop: (key: string) => boolean): Labels =>
  Object.fromEntries(Object.entries(labels).filter(([key]) => !drop(key)));

/**
 * The labels for a volume that takes over another's contents. Under a new name it is not anonymous, which a prune would
 * take; and Compose's hash, which covers the name, would make Compose offer to recreate it, empty. A copy that stands
 * `beside` its source does not claim the same place in the project, where `compose down -v` could find it.
 */
export function labelsUnder(name: string, source: { name: string; labels: Labels }, beside = false): Labels {
  const labels = without(source.labels, isReservedLabel);
  if (name === source.name) return labels;
  const kept = without(labels, (key) => key === ANONYMOUS || key === `${COMPOSE}config-hash`);
  const role = labels[`${COMPOSE}volume`];
  const project = role && name.endsWith(`_${role}`) ? name.slice(0, -role.length - 1) : '';
  if (project && project !== labels[`${COMPOSE}project`]) return { ...kept, [`${COMPOSE}project`]: project };
  return beside ? without(kept, (key) => key.startsWith(COMPOSE)) : kept;
}
