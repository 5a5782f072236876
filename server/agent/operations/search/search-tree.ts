import { closeSync, fstatSync, readdirSync, type Dirent } from 'node:fs';
import type { EntryType } from '@/lib/files/model';
import { displayPath, isPlainPath, joinPath, pathFromBytes } from '@/lib/files/path';
import { compileGlob } from '@/lib/search/glob';
import { childOf, pathOf, pinFolder } from '../../fs/descriptors';
import { explainFailure, unlessVanished } from '../../fs/errors';
import { MAX_DEPTH } from '../../fs/walk';
import type { Collector } from './collector';
import { contentSearcher } from './search-content';
import type { SearchJob } from './worker';

interface Folder {
  fd: number;
  path: string;
}

const typeOf = (child: Dirent<string | Buffer>): EntryType =>
  child.isFile() ? 'file' : child.isDirectory() ? 'directory' : child.isSymbolicLink() ? 'symlink' : 'other';

function readFolder(fd: number): Dirent<string | Buffer>[] {
  const children = readdirSync(pathOf(fd), { withFileTypes: true });
  if (children.every(({ name }) => isPlainPath(name))) return children;
  return readdirSync(Buffer.from(pathOf(fd)), { withFileTypes: true, encoding: 'buffer' });
}

/** From the name, not the place in the listing, so that the threads agree even while a folder changes. */
function hashOf(name: string, seed = 0): number {
  let hash = seed;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  return Math.imul(hash, 0x9e3779b1) >>> 16;
}

/** Like `walk`, it follows no symlink and stays on one file system. Unlike it, it stats no file and outlives a bad one. */
export function searchTree({ terms, share, shares, ...top }: SearchJob, collector: Collector): void {
  const matchesName = terms.name === undefined ? undefined : compileGlob(terms.name, terms.ignoreCase);
  const searchContent = terms.text === undefined ? undefined : contentSearcher(terms.text, terms, collector);
  const device = fstatSync(top.fd).dev;
  const topLength = top.path === '/' ? 0 : top.path.length;

  function attempt(path: string, read: () => void, isMine: boolean): void {
    try {
      unlessVanished(read);
    } catch (error) {
      if (isMine) collector.addProblem(explainFailure(error, path).message);
    }
  }

  function enter(location: string | Buffer, path: string, depth: number, isMine: boolean): void {
    if (depth >= MAX_DEPTH)
      throw new Error(`${displayPath(path).slice(0, 100)}… is nested more than ${MAX_DEPTH} deep.`);
    const fd = pinFolder(location);
    try {
      if (fstatSync(fd).dev === device) visit({ fd, path }, depth);
      else if (isMine) collector.counts.mountsSkipped++;
    } finally {
      closeSync(fd);
    }
  }

  function examine(folder: Folder, name: string, type: EntryType): void {
    const path = joinPath(folder.path, name);
    collector.counts.entries++;
    if (matchesName && !matchesName(path.slice(topLength))) return;
    if (!searchContent) collector.add({ path, type });
    else if (type === 'file') attempt(path, () => searchContent(childOf(folder.fd, name), path), true);
  }

  function visit(folder: Folder, depth: number): void {
    const seed = hashOf(folder.path);
    for (const child of readFolder(folder.fd)) {
      if (collector.full) return;
      const name = typeof child.name === 'string' ? child.name : pathFromBytes(child.name);
      const isMine = hashOf(name, seed) % shares === share;
      if (isMine) examine(folder, name, typeOf(child));
      if (child.isDirectory()) {
        const path = joinPath(folder.path, name);
        attempt(path, () => enter(childOf(folder.fd, name), path, depth + 1, isMine), isMine);
      }
      if (isMine) collector.flushIfDue();
    }
  }

  attempt(top.path, () => visit(top, 0), share === 0);
}
