import { setTimeout as sleep } from 'node:timers/promises';

type Truthy<T> = Exclude<T, false | 0 | '' | null | undefined>;

/** Calls `check` until it gives something truthy, and returns that. A throw counts as "not yet". */
export async function waitFor<T>(
  check: () => T | Promise<T>,
  { timeout = 60_000, interval = 50, what = check.toString() } = {},
): Promise<Truthy<T>> {
  const deadline = Date.now() + timeout;
  for (;;) {
    let cause: unknown;
    try {
      const value = await check();
      if (value) return value as Truthy<T>;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline) throw new Error(`Waited ${String(timeout)} ms in vain for ${what}`, { cause });
    await sleep(interval);
  }
}
