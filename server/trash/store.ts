import { mkdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { StowageError } from '@/lib/api/errors';
import type { VolumeDefinition } from '@/lib/archive/record';
import { KEEP_DAYS, type Trash, type TrashItem } from '@/lib/cleanup/model';
import type { NetworkDefinition } from '../engine/network-definition';
import type { Host } from '../host/host';
import { isAlive, thisProcess, type Owner } from '../jobs/owner';
import { homePath, listHome, readRecord } from '../jobs/records';
import { writeFileAtomically } from '../runtime/atomic-file';

const DAY_MS = 24 * 60 * 60_000;

/** `trash/ID/entry.json`. The definitions hold passwords, so only `item` may go to the browser. */
export interface Kept {
  version: 1;
  engine: string;
  item: TrashItem;
  volume?: VolumeDefinition;
  network?: NetworkDefinition;
}

export const contentsPath = (id: string): string => homePath('trash', id, 'contents.tar.gz');
const entryPath = (id: string): string => homePath('trash', id, 'entry.json');
const writerPath = (id: string): string => homePath('trash', id, 'writer.json');

export function discardKept(id: string): void {
  // The entry goes first, so that what a crash leaves is never offered as a copy.
  rmSync(entryPath(id), { force: true });
  rmSync(homePath('trash', id), { recursive: true, force: true });
}

type Facts = Omit<TrashItem, 'keptAt' | 'expiresAt' | 'bytes' | 'hasContents'>;

/** The entry is written last. `writeContents` returns their size. */
export async function addKept(
  host: Host,
  facts: Facts,
  definition: Pick<Kept, 'volume' | 'network'>,
  writeContents?: (file: string) => Promise<number>,
): Promise<TrashItem> {
  const { id } = facts;
  const writer = JSON.stringify({ version: 1, owner: await thisProcess() });
  try {
    mkdirSync(homePath('trash', id), { mode: 0o700 });
    writeFileSync(writerPath(id), writer);
    const bytes = (await writeContents?.(contentsPath(id))) ?? 0;
    const [keptAt, expiresAt] = [new Date().toISOString(), new Date(Date.now() + KEEP_DAYS * DAY_MS).toISOString()];
    const item = { ...facts, keptAt, expiresAt, bytes, hasContents: writeContents !== undefined };
    const kept: Kept = { version: 1, engine: await host.engineKey(), item, ...definition };
    await writeFileAtomically(entryPath(id), JSON.stringify(kept));
    rmSync(writerPath(id));
    return item;
  } catch (error) {
    discardKept(id);
    throw error;
  }
}

/** Removes copies that have expired, and those that a killed process left half written. */
export async function sweepTrash(): Promise<void> {
  for (const id of listHome('trash')) {
    const writer = readRecord<{ version: 1; owner: Owner }>(writerPath(id));
    const abandoned = writer && !(await isAlive(writer.owner));
    const kept = readRecord<Kept>(entryPath(id));
    if (kept ? Date.parse(kept.item.expiresAt) < Date.now() : abandoned) discardKept(id);
  }
}

async function keptOn(host: Host): Promise<Kept[]> {
  const engine = await host.engineKey();
  return listHome('trash')
    .flatMap((id) => readRecord<Kept>(entryPath(id)) ?? [])
    .filter((kept) => kept.engine === engine);
}

export async function requireKept(host: Host, id: string): Promise<Kept> {
  const kept = (await keptOn(host)).find(({ item }) => item.id === id);
  if (!kept)
    throw new StowageError(
      404,
      'not_in_trash',
      `The trash of this host has no item ${id}.`,
      '`stowage trash` lists them.',
    );
  return kept;
}

function freeBytes(folder: string): number | null {
  try {
    const { bavail, bsize } = statfsSync(folder);
    return bavail * bsize;
  } catch {
    return null;
  }
}

const sizeOf = (items: TrashItem[]): number => items.reduce((sum, { bytes }) => sum + bytes, 0);

export async function listTrash(host: Host): Promise<Trash> {
  const items = (await keptOn(host)).map(({ item }) => item).sort((a, b) => b.keptAt.localeCompare(a.keptAt));
  const folder = homePath('trash');
  return { items, bytes: sizeOf(items), folder, freeBytes: freeBytes(folder) };
}

/** By id, so that nothing goes that was not shown. */
export async function emptyTrash(host: Host, ids: string[]): Promise<{ removed: number; bytes: number }> {
  const items = (await listTrash(host)).items.filter(({ id }) => ids.includes(id));
  for (const { id } of items) discardKept(id);
  return { removed: items.length, bytes: sizeOf(items) };
}
