import { ACCIDENT_LABEL, ANONYMOUS_LABEL, PROJECT_LABEL, VOLUME_LABEL } from '../host/labels';
import type { Labels } from '../host/model';

const COMPOSE = 'com.docker.compose.';

/** Stowage takes a volume with this label for one that a mount made by accident, and removes it. */
export const isReservedLabel = (key: string): boolean => key === ACCIDENT_LABEL;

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
  const kept = without(labels, (key) => key === ANONYMOUS_LABEL || key === `${COMPOSE}config-hash`);
  const role = labels[VOLUME_LABEL];
  const project = role && name.endsWith(`_${role}`) ? name.slice(0, -role.length - 1) : '';
  if (project && project !== labels[PROJECT_LABEL]) return { ...kept, [PROJECT_LABEL]: project };
  return beside ? without(kept, (key) => key.startsWith(COMPOSE)) : kept;
}
