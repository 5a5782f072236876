import { closeSync, fstatSync, readdirSync, type Dirent } from 'node:fs';
import type { EntryType } from '@/lib/files/model';
import { displayPath, isPlainPath, joinPath, pathFromBytes } from '@/lib/files/path';
import { compileGlob } from '@/lib/search/glob';
import { childOf, pathOf, pinFolder } from '../../fs/descriptors';
import { explainFailure, unlessVanished } from '../../fs/errors';
import { MAX_DEPTH } from '../../fs/walk';
import type { Collector } from './collector';
import { contentSearcher } from './search-content';
import type { SearchTerms } from './search-files';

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

/** Like `walk`, it follows no symlink and stays on one file system. Unlike it, it stats no file and outlives a bad one. */
export function searchTree(top: Folder, terms: SearchTerms, collector: Collector): void {
  const matchesName = terms.name === undefined ? undefined : compileGlob(terms.name, terms.ignoreCase);
  const searchContent = terms.text === undefined ? undefined : contentSearcher(terms.text, terms, collector);
  const device = fstatSync(top.fd).dev;
  const topLength = top.path === '/' ? 0 : top.path.length;

  function attempt(path: string, read: () => void): void {
    try {
      unlessVanished(read);
    } catch (error) {
      collector.addProblem(explainFailure(error, path).message);
    }
  }

  function enter(location: string | Buffer, path: string, depth: number): void {
    const fd = pinFolder(location);
    try {
      if (fstatSync(fd).dev !== device) collector.counts.mountsSkipped++;
      else if (depth < MAX_DEPTH) visit({ fd, path }, depth);
      else collector.addProblem(`${displayPath(path).slice(0, 100)}… is nested more than ${MAX_DEPTH} deep.`);
    } finally {
      closeSync(fd);
    }
  }

  function visit(folder: Folder, depth: number): void {
    for (const child of readFolder(folder.fd)) {
      if (collector.full) return;
      const name = typeof child.name === 'string' ? child.name : pathFromBytes(child.name);
      const [path, type] = [joinPath(folder.path, name), typeOf(child)];
      collector.counts.entries++;
      if (matchesName?.(path.slice(topLength)) ?? true) {
        if (!searchContent) collector.add({ path, type });
        else if (type === 'file') attempt(path, () => searchContent(childOf(folder.fd, name), path));
      }
      if (type === 'directory') attempt(path, () => enter(childOf(folder.fd, name), path, depth + 1));
      collector.flushIfDue();
    }
  }

  attempt(top.path, () => visit(top, 0));
}
