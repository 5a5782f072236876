import pLimit, { type LimitFunction } from 'p-limit';
import { messageOf } from '@/lib/api/errors';
import type { Subject } from '@/lib/findings/model';
import type { Host } from '../host/host';
import { processWideFor } from '../runtime/process-wide';

const RETRY_MS = 5000;
/** A fact stays fresh for at least this many times as long as it took to gather, which bounds the load on the host. */
const FRESH_FACTOR = 30;

export interface Item {
  /** Names the fact in the map that rules get. */
  key: string;
  about: Subject[];
  /** When this changes, what is remembered is out of date. */
  stamp?: string;
  freshMs: number;
  /** Why it is not gathered now. What is remembered of it still serves. */
  skip?: string;
}

/** One kind of fact, and how to gather it for a number of items. */
export interface Question<Asked extends Item, Value> {
  /** Follows "Not checked: ", and names the question in memory. */
  what: string;
  items: Asked[];
  /** How many calls of `load` may run at once on this host. */
  parallel: number;
  batchSize?: number;
  /** How many items one look may gather, the first ones first, unless it is thorough. */
  most?: number;
  /** One answer for each item. An Error marks that item alone as failed. */
  load(batch: [Asked, ...Asked[]]): Promise<(Value | Error)[]>;
}

export interface Entry<Value> {
  stamp?: string;
  outcome?: { value: Value } | { error: string };
  freshUntil: number;
  loading?: Promise<void>;
}

/** What is remembered of one question on one host. */
class Memory<Value> {
  /** Work still queued after this time is dropped: nobody is looking any more. */
  wantedUntil = 0;
  private entries = new Map<string, Entry<Value>>();
  private readonly inTurn: LimitFunction;

  constructor(parallel: number) {
    this.inTurn = pLimit(parallel);
  }

  /** Forgets whatever has left the host. */
  keep(items: Item[]): void {
    this.entries = new Map(items.map(({ key }) => [key, this.entryOf(key)]));
  }

  entryOf(key: string): Entry<Value> {
    const entry = this.entries.get(key) ?? { freshUntil: 0 };
    this.entries.set(key, entry);
    return entry;
  }

  renew<Asked extends Item>(batch: [Asked, ...Asked[]], question: Question<Asked, Value>): void {
    const slots = batch.map((item) => ({ item, entry: this.entryOf(item.key) }));
    const loading = this.inTurn(async () => {
      const started = Date.now();
      const answers =
        started > this.wantedUntil
          ? []
          : await question.load(batch).catch((error: unknown) => batch.map(() => new Error(messageOf(error))));
      const earnedMs = question.batchSize ? 0 : (Date.now() - started) * FRESH_FACTOR;
      for (const [index, { item, entry }] of slots.entries()) {
        const answer = answers[index];
        entry.loading = undefined;
        if (answer === undefined) continue;
        entry.stamp = item.stamp;
        entry.outcome = answer instanceof Error ? { error: answer.message } : { value: answer };
        entry.freshUntil = Date.now() + (answer instanceof Error ? RETRY_MS : Math.max(item.freshMs, earnedMs));
      }
    });
    for (const { entry } of slots) entry.loading = loading;
  }
}

const memoriesOf = processWideFor('finding-facts', () => new Map<string, Memory<unknown>>());

export function memoryOf<Value>(host: Host, { what, parallel }: { what: string; parallel: number }): Memory<Value> {
  const memory = memoriesOf(host).get(what) ?? new Memory(parallel);
  memoriesOf(host).set(what, memory);
  return memory as Memory<Value>;
}
