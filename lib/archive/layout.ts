import { StowageError } from '../api/errors';
import { baseName, displayPath, pathSegments } from '../files/path';

/** The top of an archive: enough to tell which of its folders was the volume. */
export interface Layout {
  /** How its first name begins: `./a`, `/a` or `a`. */
  spelling: 'dotted' | 'absolute' | 'bare';
  hasRootEntry: boolean;
  /** The top level, then each folder that stands alone in the one before. `entries` are the first of `count`. */
  levels: { path: string; count: number; entries: { path: string; folder: boolean }[] }[];
}

/** What backup tools and the usual recipes call the folder where they mount the volume. */
const MOUNT_NAMES = ['data', 'volume', 'vackup-volume', '_data'];

/** Undefined where a folder could as well be part of the contents as a wrapper around them. */
export function guessRoot({ spelling, hasRootEntry, levels }: Layout, volume: string): string | undefined {
  const [, wrapper, inner] = levels;
  if (hasRootEntry || !wrapper) return '/';
  if (spelling === 'absolute' && wrapper.path === '/backup') return inner?.path;
  return spelling !== 'dotted' && [...MOUNT_NAMES, volume].includes(baseName(wrapper.path)) ? wrapper.path : undefined;
}

/** The folders worth offering as the root, from the top down. */
export function rootChoices({ levels }: Layout): string[] {
  const last = levels.at(-1)?.entries.filter(({ folder }) => folder) ?? [];
  return [...levels, ...last].map(({ path }) => path);
}

export function requireRoot(layout: Layout, volume: string): string {
  const root = guessRoot(layout, volume);
  if (root !== undefined) return root;
  const choices = rootChoices(layout);
  const message = `It is not clear which folder of the archive is the volume's root. It could be:`;
  const hint = `Name it with --from, such as --from ${displayPath(choices[1] ?? '/')}; --from / takes the archive as it is.`;
  throw new StowageError(422, 'ambiguous_root', message, hint, choices);
}

/** `data`, `./data/` and `/data` are the same folder. */
export const rootPath = (typed: string | undefined): string | undefined =>
  typed === undefined ? undefined : `/${pathSegments(typed).join('/')}`;
