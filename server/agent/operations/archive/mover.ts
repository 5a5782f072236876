import { mkdirSync, renameSync, type Stats } from 'node:fs';
import { joinPath, pathSegments } from '@/lib/files/path';
import { childOf, readChildren } from '../../fs/descriptors';
import { statChild } from '../../fs/entries';
import { explainFailure } from '../../fs/errors';
import { flushFolder, inFolder } from './folders';

/** Both are paths from the volume's top folder. */
type Move = [from: string, to: string];

export function inPath<Result>(top: number, [name, ...rest]: string[], use: (folder: number) => Result): Result {
  return name === undefined ? use(top) : inFolder(top, name, (folder) => inPath(folder, rest, use));
}

/** Moves entries within one volume, following no symlink, and can take the moves back. */
export class Mover {
  private readonly done: Move[] = [];
  private readonly touched = new Set<string>();

  constructor(private readonly top: number) {}

  names = (folder: string): string[] => inPath(this.top, pathSegments(folder), readChildren).map(({ name }) => name);

  stat = (path: string): Stats | undefined => this.at(path, statChild);

  move(from: string, to: string): void {
    this.rename(from, to);
    this.done.push([from, to]);
  }

  /** Folders on both sides are merged. Whatever else is in the way goes where `aside` says. */
  moveInto(from: string, to: string, aside: (path: string, stats: Stats) => string): void {
    for (const name of this.names(from)) {
      const [source, target] = [joinPath(from, name), joinPath(to, name)];
      const there = this.stat(target);
      if (there?.isDirectory() && this.stat(source)?.isDirectory()) this.moveInto(source, target, aside);
      else {
        if (there) this.move(target, aside(target, there));
        this.move(source, target);
      }
    }
  }

  /** Makes the folders above `path`, and returns it. */
  makeWayFor(path: string): string {
    let folder = '/';
    for (const name of pathSegments(path).slice(0, -1)) {
      folder = joinPath(folder, name);
      if (!this.stat(folder)) this.at(folder, (parent) => mkdirSync(childOf(parent, name)));
    }
    return path;
  }

  takeBack(): void {
    for (const [from, to] of this.done.splice(0).reverse()) this.rename(to, from);
    this.flush();
  }

  flush(): void {
    for (const folder of this.touched) inPath(this.top, pathSegments(folder), flushFolder);
    this.touched.clear();
  }

  private at<Result>(path: string, use: (parent: number, name: string) => Result): Result {
    const segments = pathSegments(path);
    return inPath(this.top, segments.slice(0, -1), (parent) => use(parent, segments.at(-1) ?? ''));
  }

  private rename(from: string, to: string): void {
    try {
      this.at(from, (a, source) => this.at(to, (b, target) => renameSync(childOf(a, source), childOf(b, target))));
    } catch (error) {
      throw explainFailure(error, from);
    }
    for (const path of [from, to]) this.touched.add(path.slice(0, path.lastIndexOf('/')));
  }
}
