import { octalMode } from '../files/mode';
import { displayPath } from '../files/path';
import { formatCount } from '../format';

const MAX_LISTED_DIFFERENCES = 1000;

/** All that a comparison looks at in one entry. */
export interface Fingerprint {
  path: string;
  type: string;
  mode: number;
  owner: string;
  mtime: string;
  size: number;
  /** A file's hash, a link's target or a device's numbers. */
  content: string;
  xattrs: string;
  /** A folder that the archive has no entry for, so that nothing is known of it. */
  implied?: boolean;
  /** The first, by name, of the paths that are hard links to this file. */
  linkGroup?: string;
}

export type Fingerprints = Map<string, Fingerprint>;

export type Aspect = 'type' | 'content' | 'target' | 'owner' | 'mode' | 'mtime' | 'xattrs' | 'links';

export interface Difference {
  path: string;
  /** Seen from the archive: `added` is only in the volume. */
  change: 'added' | 'removed' | 'changed';
  aspects: { aspect: Aspect; before?: string; after?: string }[];
}

export interface Comparison {
  identical: boolean;
  compared: number;
  added: number;
  removed: number;
  changed: number;
  /** The first thousand, by path. */
  differences: Difference[];
}

/** Which of several hard links an archive stores as the file is chance, so each gets the file's fingerprint. */
export function resolveHardLinks(entries: Fingerprints): Fingerprints {
  const groups = new Map<Fingerprint, string[]>();
  for (const { type, path, content } of entries.values()) {
    const file = type === 'hardlink' ? entries.get(content) : undefined;
    if (file)
      groups
        .set(file, groups.get(file) ?? [file.path])
        .get(file)
        ?.push(path);
  }
  for (const [file, paths] of groups) {
    const [linkGroup] = paths.sort();
    for (const path of paths) entries.set(path, { ...file, path, linkGroup });
  }
  return entries;
}

/** Most tars keep whole seconds, and some file systems no more than microseconds. */
function sameTime(before: string, after: string): boolean {
  const [seconds, fraction] = before.split('.');
  const [otherSeconds, otherFraction = ''] = after.split('.');
  const micros = (digits: string): string => digits.padEnd(6, '0').slice(0, 6);
  return seconds === otherSeconds && (fraction === undefined || micros(fraction) === micros(otherFraction));
}

const showTime = (seconds: string): string => new Date(Number(seconds) * 1000).toJSON() ?? seconds;

function changedAspects(a: Fingerprint, b: Fingerprint): Difference['aspects'] {
  if (a.type !== b.type) return [{ aspect: 'type', before: a.type, after: b.type }];
  const aspects: Difference['aspects'] = [];
  if (a.implied) return aspects;
  if (a.content !== b.content) {
    if (a.type !== 'file')
      aspects.push({ aspect: 'target', before: displayPath(a.content), after: displayPath(b.content) });
    else if (a.size === b.size) aspects.push({ aspect: 'content' });
    else aspects.push({ aspect: 'content', before: `${formatCount(a.size)} B`, after: `${formatCount(b.size)} B` });
  }
  if (a.owner !== b.owner) aspects.push({ aspect: 'owner', before: a.owner, after: b.owner });
  // Linux gives every symlink the same mode.
  if (a.mode !== b.mode && a.type !== 'symlink')
    aspects.push({ aspect: 'mode', before: octalMode(a.mode), after: octalMode(b.mode) });
  if (!sameTime(a.mtime, b.mtime))
    aspects.push({ aspect: 'mtime', before: showTime(a.mtime), after: showTime(b.mtime) });
  if (a.xattrs !== b.xattrs) aspects.push({ aspect: 'xattrs' });
  if (a.linkGroup !== b.linkGroup) aspects.push({ aspect: 'links' });
  return aspects;
}

export function compareTrees(before: Fingerprints, after: Fingerprints): Comparison {
  const counts = { added: 0, removed: 0, changed: 0 };
  const differences: Difference[] = [];
  const paths = [...new Set([...before.keys(), ...after.keys()])].sort();
  for (const path of paths) {
    const [a, b] = [before.get(path), after.get(path)];
    const aspects = a && b ? changedAspects(a, b) : [];
    if (a && b && aspects.length === 0) continue;
    const change = !a ? 'added' : !b ? 'removed' : 'changed';
    counts[change]++;
    if (differences.length < MAX_LISTED_DIFFERENCES) differences.push({ path, change, aspects });
  }
  return { identical: differences.length === 0, compared: paths.length, ...counts, differences };
}

export const describeAspects = ({ aspects }: Difference): string =>
  aspects
    .map(({ aspect, before, after }) => (before === undefined ? aspect : `${aspect} ${before} → ${after}`))
    .join(', ');

export const describeDifference = (difference: Difference): string =>
  `${difference.change.padEnd(7)} ${displayPath(difference.path)}${difference.aspects.length > 0 ? `: ${describeAspects(difference)}` : ''}`;
