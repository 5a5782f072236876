import { StowageError } from '@/lib/api/errors';
import type { Layout } from '@/lib/archive/layout';
import { displayPath, isWithin, parentPath, pathSegments } from '@/lib/files/path';
import { badArchive, BLANK_MEMBER, damaged, type Member } from './member';

const MAX_DEPTH = 1000;
const MAX_OUTLINE_DEPTH = 8;
const MAX_OUTLINE_CHILDREN = 50;

export interface Folder {
  member: Member;
  /** The archive has no entry for it, only for what lies inside. */
  implied: boolean;
  childCount: number;
  /** The first few, as paths. */
  children: string[];
}

const unsafe = (name: string, how: string): StowageError =>
  badArchive(
    'archive_unsafe',
    `The archive is unsafe: ${displayPath(name)} ${how}.`,
    'Stowage writes only inside the volume.',
  );

/** Tar, too, takes an absolute name as relative to where it unpacks. */
function normalise(name: string, shown = name, how = 'climbs out of the volume'): string {
  const segments = pathSegments(name);
  if (segments.includes('..')) throw unsafe(shown, how);
  if (segments.length > MAX_DEPTH)
    throw badArchive('too_deep', `The archive's folders are nested more than ${MAX_DEPTH} deep.`);
  return `/${segments.join('/')}`;
}

/** Checks each member against those before it, and remembers the folders. Paths come out as `/a/b`. */
export class ArchiveTree {
  readonly folders = new Map<string, Folder>();
  private readonly symlinks = new Set<string>();
  private spelling?: Layout['spelling'];

  /** `onFolder` hears of each folder before anything inside it. */
  constructor(private readonly onFolder?: (folder: Member) => void) {}

  add(raw: Member): Member {
    this.spelling ??= raw.path.startsWith('/') ? 'absolute' : /^\.(\/|$)/.test(raw.path) ? 'dotted' : 'bare';
    const member = { ...raw, path: normalise(raw.path) };
    const { path, type } = member;
    this.refuseSymlinkAbove(type === 'directory' ? path : parentPath(path), raw.path);
    if (type === 'hardlink') {
      member.link = normalise(raw.link, raw.path, 'is a hard link to a file outside the volume');
      this.refuseSymlinkAbove(parentPath(member.link), raw.path);
    }
    if (type === 'symlink' && !raw.link) throw damaged(`the symlink ${displayPath(raw.path)} has no target`);
    if (type === 'symlink' || (type === 'hardlink' && this.symlinks.has(member.link))) this.symlinks.add(path);
    if (type === 'directory') Object.assign(this.folderAt(path, member), { member, implied: false });
    else if (path === '/' || this.folders.has(path))
      throw damaged(`${displayPath(raw.path)} is both a folder and a file`);
    else this.enter(path, member);
    return member;
  }

  /** The top level, and below it each folder that stands alone, down to the first that does not. */
  layout(): Layout {
    const levels: Layout['levels'] = [];
    let path: string | undefined = '/';
    while (path !== undefined && levels.length < MAX_OUTLINE_DEPTH) {
      const folder = this.folders.get(path);
      if (!folder) break;
      const entries = folder.children.map((child) => ({ path: child, folder: this.folders.has(child) }));
      levels.push({ path, count: folder.childCount, entries });
      path = folder.childCount === 1 ? folder.children[0] : undefined;
    }
    return { spelling: this.spelling ?? 'bare', hasRootEntry: this.folders.get('/')?.implied === false, levels };
  }

  /** The folders at and below `root`, parents first, with paths that start from it. */
  foldersFrom(root: string): Folder[] {
    if (!this.folders.has(root)) {
      const top = this.folders.get('/')?.children.map(displayPath);
      throw new StowageError(
        422,
        'no_such_root',
        `The archive has no folder ${displayPath(root)}. Its top level holds:`,
        undefined,
        top,
      );
    }
    return [...this.folders]
      .filter(([path]) => isWithin(path, root))
      .map(([path, folder]) => ({ ...folder, member: { ...folder.member, path: rebase(path, root) } }));
  }

  private refuseSymlinkAbove(folder: string, shown: string): void {
    for (let path = folder; path !== '/' && !this.folders.has(path); path = parentPath(path)) {
      if (this.symlinks.has(path)) throw unsafe(shown, `would be written through the symlink ${displayPath(path)}`);
    }
  }

  private enter(path: string, member: Member): void {
    const parent = this.folderAt(parentPath(path), member);
    if (parent.childCount++ < MAX_OUTLINE_CHILDREN) parent.children.push(path);
  }

  /** A folder that the archive leaves out takes the owner of the first thing in it, who must be able to write there. */
  private folderAt(path: string, cause: Member): Folder {
    const known = this.folders.get(path);
    if (known) return known;
    if (path !== '/') this.enter(path, cause);
    const { uid, gid, mtime } = cause;
    const member: Member = { ...BLANK_MEMBER, path, type: 'directory', mode: 0o755, uid, gid, mtime };
    const folder = { member, implied: true, childCount: 0, children: [] };
    this.folders.set(path, folder);
    this.onFolder?.(member);
    return folder;
  }
}

export const rebase = (path: string, root: string): string => (root === '/' ? path : path.slice(root.length) || '/');
