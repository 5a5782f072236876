import { posix } from 'node:path';
import type { Readable } from 'node:stream';
import { StowageError } from '@/lib/api/errors';
import type { ExportReport } from '@/lib/archive/report';
import { displayPath } from '@/lib/files/path';
import { inBlocks } from '../../../tar/blocks';
import { parallelGzip } from '../../../tar/parallel-gzip';
import { requireFolder, withLocated } from '../../fs/locate';
import type { CallContext, Location } from '../../protocol/operation';
import { unquoteTarText } from '../../tar/messages';
import { LOSSLESS_FLAGS, runTar } from '../../tar/run-tar';

const NAMED_PATHS = 100;

const WARNINGS: [RegExp, keyof ExportReport][] = [
  [/^(.*): socket ignored$/, 'skippedSockets'],
  [/^(.*): (?:file changed as we read it|File shrank by .*)$/, 'changed'],
  [/^(.*): File removed before we read it$/, 'vanished'],
];

export interface PackOptions {
  /** Keeps holes, in a form that BusyBox tar misreads. */
  sparse?: boolean;
  oneFileSystem?: boolean;
  /** The folder itself, without what it holds. */
  shallow?: boolean;
}

const packFlags = ({ sparse, oneFileSystem, shallow }: PackOptions): string[] => [
  ...['--create', '--file=-', '--format=posix', ...LOSSLESS_FLAGS],
  // No restore can bring these two back, and they would add a header to every member.
  '--pax-option=delete=atime,delete=ctime',
  '--blocking-factor=128',
  ...(sparse ? ['--sparse'] : []),
  ...(oneFileSystem ? ['--one-file-system'] : []),
  ...(shallow ? ['--no-recursion'] : []),
  '.',
];

/** The bytes throw at their end if tar has failed. */
export function readAsTar(
  args: Location & PackOptions,
  signal: AbortSignal,
  consume: (tar: AsyncIterable<Buffer>) => Promise<void>,
): Promise<ExportReport> {
  return withLocated(args, async (folder) => {
    requireFolder(folder);
    const report: ExportReport = { skippedSockets: [], changed: [], vanished: [] };
    const complaints: string[] = [];
    const onMessage = (line: string): void => {
      const [pattern, list] = WARNINGS.find(([warning]) => warning.test(line)) ?? [];
      const text = unquoteTarText(pattern?.exec(line)?.[1] ?? line);
      const lines = list ? report[list] : complaints;
      if (lines.length < NAMED_PATHS) lines.push(list ? posix.join(displayPath(folder.path), text) : text);
    };
    const requireSuccess = (status: number | null): void => {
      // Status 1 means that files changed, which the report names.
      if (status === 0 || status === 1) return;
      const message = `The archive could not be written: ${complaints[0] ?? 'tar was killed'}.`;
      throw new StowageError(502, 'archive_failed', message, undefined, complaints.slice(1, 10));
    };
    async function* bytes(stdout: Readable, ended: Promise<number | null>): AsyncGenerator<Buffer> {
      yield* stdout as AsyncIterable<Buffer>;
      requireSuccess(await ended);
    }
    const status = await runTar({
      folder: folder.fd,
      flags: packFlags(args),
      signal,
      onMessage,
      transfer({ stdout }, ended) {
        // Node throws away the output of a process that exits before anyone listens.
        stdout.on('readable', () => undefined);
        return consume(bytes(stdout, ended));
      },
    });
    requireSuccess(status);
    return report;
  });
}

/**
 * Streams the input, and then a folder as a tar archive whose root is `./`. Compressing here spares the engine, and the
 * network to a remote one, most of the bytes.
 */
export function packTar(
  args: Location & PackOptions & { gzip: boolean },
  { signal, input, write, advance }: CallContext,
): Promise<ExportReport> {
  return readAsTar(args, signal, async (tar) => {
    async function* whole(): AsyncGenerator<Buffer> {
      yield* input;
      yield* tar;
    }
    // Gathering blocks also holds back the archive's end until tar has reported success.
    async function* blocks(): AsyncGenerator<Buffer> {
      for await (const block of inBlocks(whole())) {
        advance(block.length);
        yield block;
      }
    }
    for await (const chunk of args.gzip ? parallelGzip(blocks()) : blocks()) await write(chunk);
  });
}
