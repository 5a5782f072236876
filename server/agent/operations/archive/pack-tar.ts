import { posix } from 'node:path';
import type { Readable } from 'node:stream';
import { StowageError } from '@/lib/api/errors';
import type { ExportReport } from '@/lib/archive/report';
import { displayPath } from '@/lib/files/path';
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

export function readAsTar(
  args: Location & PackOptions,
  signal: AbortSignal,
  consume: (tar: Readable) => Promise<void>,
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
    const status = await runTar({
      folder: folder.fd,
      flags: packFlags(args),
      signal,
      onMessage,
      transfer: ({ stdout }) => consume(stdout),
    });
    // Status 1 means that files changed, which the report names.
    if (status === 0 || status === 1) return report;
    const message = `The archive could not be written: ${complaints[0] ?? 'tar was killed'}.`;
    throw new StowageError(502, 'archive_failed', message, undefined, complaints.slice(1, 10));
  });
}

/** Streams a folder as a tar archive whose root is `./`. */
export const packTar = (args: Location & PackOptions, { signal, write }: CallContext): Promise<ExportReport> =>
  readAsTar(args, signal, async (tar) => {
    for await (const chunk of tar) await write(chunk as Buffer);
  });
