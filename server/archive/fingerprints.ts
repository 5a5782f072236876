import { readJsonLines } from '@/lib/api/json-lines';
import { resolveHardLinks, type Fingerprint, type Fingerprints } from '@/lib/archive/compare';
import { requireRoot } from '@/lib/archive/layout';
import { isWithin } from '@/lib/files/path';
import type { Location } from '../agent/protocol/operation';
import { ArchiveTree, rebase } from '../tar/archive-tree';
import { fingerprintOf } from '../tar/digest';
import { readTar } from '../tar/read-tar';
import { withFiles } from '../files/access';
import type { AgentClient } from '../helper/agent-client';
import type { Host } from '../host/host';
import type { JobContext } from '../jobs/context';

/** The helper does the hashing, so the contents do not travel. */
export async function fingerprintFolder(
  agent: AgentClient,
  location: Location,
  job: JobContext,
): Promise<Fingerprints> {
  const entries: Fingerprints = new Map();
  for await (const entry of readJsonLines<Fingerprint>(
    agent.stream('listFingerprints', location, { signal: job.signal }),
  )) {
    entries.set(entry.path, entry);
    job.advance(entry.size);
  }
  return resolveHardLinks(entries);
}

export const fingerprintVolume = (host: Host, volume: string, job: JobContext): Promise<Fingerprints> =>
  withFiles(host, { volume }, ({ agent, root }) => fingerprintFolder(agent, { root, path: '/' }, job), 'transfer');

/** Finds the volume's root in the archive as a restore would, unless `from` names it. */
export async function fingerprintArchive(
  tar: AsyncIterable<Uint8Array>,
  volume: string,
  from?: string,
): Promise<{ entries: Fingerprints; from: string }> {
  const tree = new ArchiveTree();
  const all: Fingerprints = new Map();
  for await (const { member: raw, body } of readTar(tar)) {
    const member = tree.add(raw);
    // Tar stores a file that it was given twice as a link to itself.
    if (member.type !== 'hardlink' || member.link !== member.path)
      all.set(member.path, await fingerprintOf(member, body));
  }
  const root = from ?? requireRoot(tree.layout(), volume);
  const entries: Fingerprints = new Map();
  for (const { member, implied } of tree.foldersFrom(root)) {
    const { path, type, mode, mtime } = member;
    if (implied) entries.set(path, { path, type, mode, mtime, implied, owner: '', size: 0, content: '', xattrs: '' });
  }
  for (const entry of all.values()) {
    if (!isWithin(entry.path, root)) continue;
    const path = rebase(entry.path, root);
    entries.set(path, {
      ...entry,
      path,
      content: entry.type === 'hardlink' ? rebase(entry.content, root) : entry.content,
    });
  }
  return { entries: resolveHardLinks(entries), from: root };
}
