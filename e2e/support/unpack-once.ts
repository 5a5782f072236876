import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';

const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'stowage-engines');

/** Gives a folder in the cache. If it is missing, `fill` gets a scratch folder, and makes it there as `tree`. */
export async function unpackOnce(name: string, what: string, fill: (work: string) => Promise<void>): Promise<string> {
  const unpacked = join(cache, name);
  if (existsSync(unpacked)) return unpacked;
  console.error(`Unpacking Debian's ${what} into ${cache} (once)`);
  await mkdir(cache, { recursive: true });
  const work = await mkdtemp(join(cache, 'partial-'));
  try {
    await fill(work);
    await rename(join(work, 'tree'), unpacked);
  } catch (error) {
    // Another run may have finished first.
    if (!existsSync(unpacked)) throw error;
  } finally {
    await rm(work, { recursive: true, force: true });
  }
  return unpacked;
}
