import { rmSync } from 'node:fs';
import type { Member } from '../tar/member';
import { writeFileAtomically } from '../runtime/atomic-file';
import { homePath, listHome, readRecord } from './records';

export interface StoppedContainer {
  id: string;
  name: string;
  /** Tells the run that we stopped from a later one. */
  startedAt: string | null;
  paused: boolean;
}

/** What a piece of work is about to do, written before it does it: enough for another process to finish or undo it. */
export interface JournalEntry {
  version: 1;
  id: string;
  engine: string;
  context: string;
  title: string;
  /** In the order in which they were stopped. */
  stopped: StoppedContainer[];
  /** The volume that gets new contents, and the safety copy of its old ones. */
  fill?: { volume: string; created: boolean; trashId?: string };
  /** `rootAfter` is there from just before the swap. */
  staging?: { folder: string; rootBefore: Member; rootAfter?: Member };
  /** Which contents the volume has, once that is certain. */
  outcome?: 'old' | 'new';
  /** Nothing is left to do in the volume. */
  settled?: boolean;
  renamedFrom?: string;
}

export const journalPath = (id: string): string => homePath('journal', `${id}.json`);

export const readEntry = (id: string): JournalEntry | undefined => readRecord<JournalEntry>(journalPath(id));

export const journalEntries = (): JournalEntry[] =>
  listHome('journal').flatMap((name) => readEntry(name.replace(/\.json$/, '')) ?? []);

/** An entry belongs to whoever holds this lock, which a dead process cannot. No volume can have such a name. */
export const journalLock = (id: string): string => `/journal/${id}`;

export class Journal {
  /** `claim` runs before the first write. Work that records nothing leaves no file. */
  constructor(
    public entry: JournalEntry,
    private claim?: () => Promise<void>,
  ) {}

  get isBlank(): boolean {
    return this.claim !== undefined;
  }

  /** Returns once the change is on the disk. */
  async record(change: Partial<JournalEntry>): Promise<void> {
    await this.claim?.();
    this.claim = undefined;
    this.entry = { ...this.entry, ...change };
    await writeFileAtomically(journalPath(this.entry.id), JSON.stringify(this.entry));
  }

  close(): void {
    rmSync(journalPath(this.entry.id), { force: true });
  }
}
