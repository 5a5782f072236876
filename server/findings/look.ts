import { setTimeout as delay } from 'node:timers/promises';
import type { Facts } from '@/lib/findings/facts';
import type { Subject, Unknown } from '@/lib/findings/model';
import type { FindingsOptions } from '@/lib/findings/schemas';
import type { Container, HostSnapshot } from '@/lib/host/model';
import { isOnline } from '@/lib/host/relations';
import type { Host } from '../host/host';
import { memoryOf, type Item, type Question } from './memory';

// A page asks again for what a quick look left unfinished.
const GRACE_MS = 3000;

export type Gatherers = { [Name in keyof Facts]: (look: Look) => Promise<Facts[Name]> };

/** One person's look at one host. It answers by its deadline with what is known, and notes what is not. */
export class Look {
  complete = true;
  private readonly gaps = new Map<string, Unknown>();
  private readonly facts = new Map<keyof Facts, Promise<unknown>>();
  private readonly deadline: number;
  private readonly timeUp: Promise<void>;

  constructor(
    readonly host: Host,
    readonly snapshot: HostSnapshot,
    readonly options: FindingsOptions,
    private readonly gatherers: Gatherers,
    over: AbortSignal,
  ) {
    this.deadline = Date.now() + options.wait * 1000;
    this.timeUp = delay(options.wait * 1000, undefined, { signal: over }).catch(() => undefined);
  }

  get unknown(): Unknown[] {
    return [...this.gaps.values()];
  }

  /** Gathered once for each look, however many rules and other facts need it. */
  fact<Name extends keyof Facts>(name: Name): Promise<Facts[Name]> {
    const fact = this.facts.get(name) ?? this.gatherers[name](this);
    this.facts.set(name, fact);
    return fact as Promise<Facts[Name]>;
  }

  noteUnknown(what: string, about: Subject[], state: Unknown['state'], reason: string): void {
    const key = `${what} ${reason}`;
    const gap = this.gaps.get(key) ?? { what, about: [], state, reason };
    this.gaps.set(key, gap);
    gap.about.push(
      ...about.filter(({ kind, name }) => !gap.about.some((each) => each.kind === kind && each.name === name)),
    );
  }

  /** The answers by key: from memory while fresh, otherwise gathered, and the last known if that takes too long. */
  async ask<Asked extends Item, Value>(question: Question<Asked, Value>): Promise<Map<string, Value>> {
    const { what, items, batchSize = 1, most = Infinity } = question;
    const memory = memoryOf<Value>(this.host, question);
    memory.keep(items);
    memory.wantedUntil = Math.max(memory.wantedUntil, Math.max(this.deadline, Date.now()) + GRACE_MS);
    const slots = items.map((item) => ({ item, entry: memory.entryOf(item.key) }));
    for (const { item, entry } of slots) if (this.options.fresh && item.freshMs < Infinity) entry.freshUntil = 0;

    const due = slots
      .filter(
        ({ item, entry }) =>
          !item.skip && !entry.loading && (entry.stamp !== item.stamp || entry.freshUntil <= Date.now()),
      )
      .map(({ item }) => item)
      .slice(0, this.options.thorough ? Infinity : most);
    for (let at = 0; at < due.length; at += batchSize)
      memory.renew(due.slice(at, at + batchSize) as [Asked, ...Asked[]], question);
    await Promise.race([Promise.all(slots.flatMap(({ entry }) => entry.loading ?? [])), this.timeUp]);

    const answers = new Map<string, Value>();
    for (const { item, entry } of slots) {
      const { outcome, loading } = entry;
      if (loading) this.complete = false;
      if (outcome && 'value' in outcome) answers.set(item.key, outcome.value);
      else if (loading) this.noteUnknown(what, item.about, 'pending', 'This was not finished in time.');
      else if (outcome) this.noteUnknown(what, item.about, 'failed', outcome.error);
      else
        this.noteUnknown(what, item.about, 'skipped', item.skip ?? `One check looks into ${most} containers at most.`);
    }
    return answers;
  }
}

/** An item for a fact that changes only while a container runs, and fastest just after it starts. */
export function containerItem(container: Container, longestMs: number): Item & { container: Container } {
  const ageMs = Date.now() - Date.parse(container.startedAt ?? container.createdAt);
  return {
    container,
    key: container.id,
    about: [{ kind: 'container', name: container.name }],
    stamp: `${container.startedAt} ${container.finishedAt}`,
    freshMs: isOnline(container) ? Math.min(longestMs, ageMs / 2) : 10 * longestMs,
  };
}
