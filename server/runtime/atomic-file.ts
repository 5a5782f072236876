import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { StowageError } from '@/lib/api/errors';
import { causeOf } from './file-errors';
import { finishBeforeExit } from './shutdown';

const NO_FOLDER = 'its folder does not exist';

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

async function write(path: string, content: string | AsyncIterable<Uint8Array>): Promise<void> {
  const partial = join(dirname(path), `.${basename(path).slice(0, 50)}.${randomBytes(4).toString('hex')}.partial`);
  try {
    const file = await open(partial, 'wx', 0o600);
    await pipeline(typeof content === 'string' ? [content] : content, createWriteStream('', { fd: file }));
    await flush(partial, 'r+');
    await rename(partial, path);
    // Windows cannot open a folder, and needs no flush of one.
    if (process.platform !== 'win32') await flush(dirname(path), 'r');
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    const cause = causeOf(error, { ENOENT: NO_FOLDER, ENOTDIR: NO_FOLDER });
    throw cause ? new StowageError(507, 'cannot_write', `Cannot write ${path}: ${cause}.`) : error;
  }
}

/** The file gets its name only once it is whole and on disk. Only its owner may read it: volumes hold secrets. */
export const writeFileAtomically = (path: string, content: string | AsyncIterable<Uint8Array>): Promise<void> =>
  finishBeforeExit(write(path, content));
