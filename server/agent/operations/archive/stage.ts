import { mkdirSync, statfsSync } from 'node:fs';
import { StowageError } from '@/lib/api/errors';
import { requireRoot } from '@/lib/archive/layout';
import { displayPath, isWithin, joinPath } from '@/lib/files/path';
import { childOf, pathOf, readChildren } from '../../fs/descriptors';
import { statChild } from '../../fs/entries';
import { withLocated } from '../../fs/locate';
import type { CallContext } from '../../protocol/operation';
import { ArchiveTree } from '../../../tar/archive-tree';
import { badArchive, BLANK_MEMBER, storedSize, type Member } from '../../../tar/member';
import { readTar } from '../../../tar/read-tar';
import { applyFolders, diskFull, relative, unpack, withoutOtherAcls } from '../../tar/unpack';
import { encodeHeader, END_MARKER, padding } from '../../../tar/write-tar';
import { flushTree, inFolder } from './folders';
import { writeDurably, type Plan, type Staging } from './staging';

// Asking for the free space costs more than writing a small file.
const LARGE_FILE_BYTES = 1024 * 1024;

export interface StageRequest extends Staging {
  volume: string;
  merge: boolean;
  from?: string;
}

export interface Staged {
  from: string;
  files: number;
  bytes: number;
  rootEntry: Member;
  /** The archive says nothing of the top folder's owner and mode. */
  rootImplied: boolean;
  warnings: string[];
}

const PRIVATE_FOLDER: Member = { ...BLANK_MEMBER, type: 'directory', mode: 0o700 };

function checkRoom(folder: number, bytes: number): void {
  if (bytes < LARGE_FILE_BYTES) return;
  const { bfree, bsize, blocks } = statfsSync(pathOf(folder));
  if (blocks > 0 && bytes > bfree * bsize) throw diskFull();
}

/** Tar gets members that we checked and wrote afresh, so it cannot read an archive differently than the check did. */
async function unpackChecked(
  folder: number,
  from: string,
  { input, signal }: CallContext,
): Promise<Pick<Staged, 'files' | 'bytes' | 'warnings'> & { tree: ArchiveTree }> {
  const totals = { files: 0, bytes: 0 };
  const newFolders: Member[] = [];
  const tree = new ArchiveTree((member) => isWithin(member.path, from) && newFolders.push(member));
  let textAcls = 0;
  async function* checked(): AsyncGenerator<Buffer> {
    for await (const entry of readTar(input)) {
      const member = tree.add(entry.member);
      // Their real metadata comes last, or a default ACL would pass to the files.
      for (const bare of newFolders.splice(0)) yield encodeHeader(relative(bare));
      if (!isWithin(member.path, from)) continue;
      if (member.textAcl) textAcls++;
      if (member.type === 'directory') continue;
      if (member.type === 'hardlink' && !isWithin(member.link, from)) {
        const message = `${displayPath(member.path)} is a hard link to ${displayPath(member.link)}, outside ${displayPath(from)}.`;
        throw badArchive('link_outside_root', message, 'Restore a folder that holds both.');
      }
      checkRoom(folder, storedSize(member));
      totals.files++;
      totals.bytes += member.size;
      yield encodeHeader(relative(member));
      yield* entry.body;
      yield padding(storedSize(member));
    }
    yield END_MARKER;
  }
  const warnings = await unpack(folder, checked(), signal);
  if (textAcls > 0)
    warnings.push(`ACLs stored only as text were not restored (${textAcls}). Archive them with --xattrs-include='*'.`);
  return { ...totals, warnings, tree };
}

/** A merge overwrites files, but never drops a folder for a file, nor enters a symlink. Lists the folders on both sides. */
function checkMerge(staged: number, existing: number, path: string, shared: Set<string>): Set<string> {
  shared.add(path);
  for (const { name, isFolder } of readChildren(staged)) {
    const there = statChild(existing, name);
    if (!there) continue;
    const child = joinPath(path, name);
    if (there.isDirectory() !== isFolder) {
      const kind = there.isSymbolicLink() ? 'a symlink' : there.isDirectory() ? 'a folder' : 'a file';
      const message = `${displayPath(child)} is ${kind} in the volume, and ${isFolder ? 'a folder' : 'a file'} in the archive.`;
      throw new StowageError(409, 'merge_clash', message, 'Move it away first, or replace instead of merging.');
    }
    if (isFolder)
      inFolder(staged, name, (from) => inFolder(existing, name, (to) => checkMerge(from, to, child, shared)));
  }
  return shared;
}

/** Unpacks a tar stream beside the volume's contents, which it leaves alone, and puts it on the disk. */
export function stageArchive(
  { root, folder, volume, merge, from: wanted }: StageRequest,
  context: CallContext,
): Promise<Staged> {
  return withLocated({ root, path: '/' }, async (top) => {
    mkdirSync(childOf(top.fd, folder), 0o700);
    return withLocated({ root, path: folder }, async (staging) => {
      await applyFolders(staging.fd, [withoutOtherAcls(PRIVATE_FOLDER)]);
      for (const name of ['new', 'old', 'kept']) mkdirSync(childOf(staging.fd, name), 0o700);
      const { tree, warnings, ...totals } = await withLocated({ root, path: `${folder}/new` }, ({ fd }) =>
        unpackChecked(fd, wanted ?? '/', context),
      );
      const from = wanted ?? requireRoot(tree.layout(), volume);
      const folders = tree.foldersFrom(from);
      return withLocated({ root, path: `${folder}/new${from}` }, async (staged) => {
        const shared = merge ? checkMerge(staged.fd, top.fd, '/', new Set()) : new Set();
        warnings.push(
          ...(await applyFolders(
            staged.fd,
            folders.map(({ member }) => member),
          )),
        );
        const [rootFolder, ...below] = folders;
        const stated = below.filter(({ implied, member }) => !(implied && shared.has(member.path)));
        const plan: Plan = { version: 1, merge, from, folders: stated.map(({ member }) => member) };
        writeDurably(staging.fd, 'plan', JSON.stringify(plan));
        await flushTree(staging, context.signal);
        return {
          ...totals,
          from,
          warnings,
          rootEntry: rootFolder?.member ?? PRIVATE_FOLDER,
          rootImplied: rootFolder?.implied ?? true,
        };
      });
    });
  });
}
