import { createHash } from 'node:crypto';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { StowageError } from '@/lib/api/errors';
import type { Host } from '../host/host';
import { settings } from '../runtime/settings';
import { isAlive, thisProcess, type Owner } from './owner';
import { homePath, listHome, newId, readStored } from './records';

const DEFAULT_WAIT_MS = 1000;

export interface LockOptions {
  /** For work that only reads: readers keep out writers, but not each other. */
  shared?: boolean;
  /** How long to wait for the holder before refusing. */
  waitMs?: number;
}

interface Claim {
  version: 1;
  owner: Owner;
  program: string;
  purpose: string;
  shared: boolean;
}

const claimPath = (name: string): string => homePath('locks', name);

async function findRival(key: string, ownName: string, shared: boolean): Promise<Claim | undefined> {
  for (const name of listHome('locks')) {
    if (!name.startsWith(key) || name === ownName) continue;
    // Whatever its version: a newer Stowage's lock holds too.
    const claim = readStored<Claim>(claimPath(name));
    if (!claim?.owner || !(await isAlive(claim.owner))) rmSync(claimPath(name), { force: true });
    else if (!(shared && claim.shared)) return claim;
  }
  return undefined;
}

function busy(volume: string, { purpose, program, owner }: Claim): StowageError {
  const message = `${volume} is busy with other work: ${purpose} (${program}, process ${owner.pid}).`;
  return new StowageError(409, 'volume_busy', message, 'Wait until that has ended, or cancel it.');
}

/**
 * Each contender puts down a claim of its own and then looks for others, so two can never both find none, and a dead
 * owner's claim can be removed without a race. Returns the function that unlocks.
 */
export async function lockVolume(
  host: Host,
  volume: string,
  purpose: string,
  { shared = false, waitMs = DEFAULT_WAIT_MS }: LockOptions = {},
): Promise<() => void> {
  const key = `${await host.engineKey()}-${createHash('sha256').update(volume).digest('hex').slice(0, 32)}`;
  const program = settings.token === undefined ? 'the command line' : 'the dashboard';
  const claim: Claim = { version: 1, owner: await thisProcess(), program, purpose, shared };
  const deadline = Date.now() + waitMs;
  for (;;) {
    const name = `${key}.${newId()}`;
    const [draft, path] = [claimPath(`.${name}`), claimPath(name)];
    const unlock = (): void => rmSync(path, { force: true });
    let rival: Claim | undefined;
    try {
      writeFileSync(draft, JSON.stringify(claim));
      renameSync(draft, path);
      rival = await findRival(key, name, shared);
    } catch (error) {
      // A claim that stayed would hold the volume for as long as this process lives.
      for (const file of [draft, path]) rmSync(file, { force: true });
      throw error;
    }
    if (!rival) return unlock;
    unlock();
    if (Date.now() >= deadline) throw busy(volume, rival);
    await delay(10 + Math.random() * 60);
  }
}

/**
 * Keeps every other Stowage with this STOWAGE_HOME off a volume, which need not exist yet, while `work` runs. It is
 * not re-entrant. `purpose` is a few words for whoever is refused, such as "saving a file".
 */
export async function withVolumeLock<Result>(
  host: Host,
  volume: string,
  purpose: string,
  work: () => Promise<Result>,
  options?: LockOptions,
): Promise<Result> {
  const unlock = await lockVolume(host, volume, purpose, options);
  try {
    return await work();
  } finally {
    unlock();
  }
}
