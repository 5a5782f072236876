import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { codeOf, StowageError } from '@/lib/api/errors';

/** With these, GNU tar loses nothing; ACLs and capabilities travel as xattrs. */
export const LOSSLESS_FLAGS = ['--xattrs', '--xattrs-include=*', '--numeric-owner'];

export interface TarRun {
  folder: number;
  flags: string[];
  signal: AbortSignal;
  /** Moves the archive's bytes. If it throws, tar is ended. */
  transfer: (pipes: { stdin: Writable; stdout: Readable }, ended: Promise<number | null>) => Promise<void>;
  onMessage: (line: string) => void;
}

/** Runs GNU tar in an open folder, with no shell, and returns its exit status once it has ended. */
export async function runTar({ folder, flags, signal, transfer, onMessage }: TarRun): Promise<number | null> {
  // In the C locale names pass through as bytes, and messages are the ones we parse.
  const env = { ...process.env, LC_ALL: 'C' };
  const tar = spawn('tar', flags, { cwd: `/proc/${process.pid}/fd/${folder}`, env, signal, killSignal: 'SIGKILL' });
  createInterface(tar.stderr).on('line', (line) => onMessage(line.replace(/^tar: /, '')));
  const ended = new Promise<number | null>((resolve) => tar.on('close', resolve));
  try {
    await Promise.all([once(tar, 'close'), transfer(tar, ended)]);
    return await ended;
  } catch (error) {
    tar.kill('SIGKILL');
    tar.stdout.destroy();
    await ended;
    if (codeOf(error) !== 'ENOENT') throw error;
    throw new StowageError(502, 'no_tar', 'The helper image has no tar.', 'It needs Node 20.15 or newer and GNU tar.');
  }
}
