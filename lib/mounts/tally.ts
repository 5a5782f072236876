import { baseName, isWithin, parentPath, pathSegments } from '../files/path';
import type { FileTally, SizedFile, WrittenFiles, WrittenFolder } from './model';

export const TALLY_LIMITS = { namedFiles: 50, namedFolders: 20, files: 500_000, seconds: 20 };
const GROUP_DEPTH = 3;

const bySize = (a: SizedFile, b: SizedFile): number => b.size - a.size || (a.path < b.path ? -1 : 1);

/** Counts files and keeps the largest, in bounded memory and time. */
export class Tally {
  truncated = false;
  private files = 0;
  private bytes = 0;
  private largest: SizedFile[] = [];
  private readonly deadline = Date.now() + TALLY_LIMITS.seconds * 1000;

  /** Ask before each entry; a no marks the result as truncated. */
  hasRoom(): boolean {
    this.truncated ||= this.files >= TALLY_LIMITS.files || Date.now() > this.deadline;
    return !this.truncated;
  }

  add(file: SizedFile): void {
    this.files++;
    this.bytes += file.size;
    if (this.largest.push(file) > 20 * TALLY_LIMITS.namedFiles) this.trim();
  }

  result(): FileTally {
    this.trim();
    const { files, bytes, largest, truncated } = this;
    return { files, bytes, largest, truncated };
  }

  private trim(): void {
    this.largest = this.largest.sort(bySize).slice(0, TALLY_LIMITS.namedFiles);
  }
}

// The engine puts these in every container, as empty files to mount over or as a link.
const ENGINE_FILES = ['/.dockerenv', '/dev/console', '/etc/hosts', '/etc/hostname', '/etc/resolv.conf', '/etc/mtab'];

export const isEngineFile = ({ path, size }: SizedFile): boolean =>
  ENGINE_FILES.includes(path) && (size === 0 || path === '/etc/mtab');

/** Also sums by folder, and leaves out the empty files that the engine made as mount points. */
export class WrittenTally extends Tally {
  private readonly groups = new Map<string, WrittenFolder>();
  private readonly mountPointNames: Set<string>;

  constructor(destinations: string[]) {
    super();
    // By name, because a symlink such as /var/run moves a mount point elsewhere.
    this.mountPointNames = new Set([...destinations.map(baseName), 'docker-init', '.containerenv']);
  }

  override add(file: SizedFile): void {
    if (isEngineFile(file) || (file.size === 0 && this.mountPointNames.has(baseName(file.path)))) return;
    super.add(file);
    const folder = parentPath(file.path);
    const key = pathSegments(folder).slice(0, GROUP_DEPTH).join('/');
    const group = this.groups.get(key) ?? { path: folder, files: 0, bytes: 0 };
    // A group is named after the deepest folder that holds all of it.
    while (!isWithin(folder, group.path)) group.path = parentPath(group.path);
    group.files++;
    group.bytes += file.size;
    this.groups.set(key, group);
  }

  override result(): WrittenFiles {
    const folders = [...this.groups.values()].sort((a, b) => b.bytes - a.bytes).slice(0, TALLY_LIMITS.namedFolders);
    return { ...super.result(), folders };
  }
}
