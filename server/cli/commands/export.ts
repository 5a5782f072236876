import { createWriteStream, statSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Option, type Command } from 'commander';
import { ARCHIVE_FORMATS, formatOfFileName, type ArchiveFormat } from '@/lib/archive/formats';
import { exportTask, exportToFileTask, type Sink } from '../../archive/export';
import type { Task } from '../../jobs/context';
import { addCommand, commandHost, type CommonOptions } from '../command';
import { printOutcome, runInTerminal } from '../jobs';

interface ExportOptions extends CommonOptions {
  output: string;
  format?: ArchiveFormat;
  sparse?: boolean;
  stop?: boolean;
}

function chooseFormat({ output, format, json }: ExportOptions, command: Command): ArchiveFormat {
  if (output === '-') {
    if (process.stdout.isTTY)
      command.error('error: an archive is not for a terminal; redirect it, or name a file with -o');
    if (json) command.error('error: --json and "-o -" would both write to stdout');
    return format ?? 'tar';
  }
  const endings = ARCHIVE_FORMATS.map((ending) => `.${ending}`).join(', ');
  return (
    format ??
    formatOfFileName(output) ??
    command.error(`error: end the file's name with one of ${endings}, or give --format`)
  );
}

/** A device or a pipe must be written to, never replaced. */
function streamFor(output: string): (() => Writable) | undefined {
  if (output === '-') return () => process.stdout;
  const existing = statSync(output, { throwIfNoEntry: false });
  return existing && !existing.isFile() && !existing.isDirectory() ? () => createWriteStream(output) : undefined;
}

async function runExport(volume: string, options: ExportOptions, command: Command): Promise<void> {
  const { output, sparse = false, stop } = options;
  const request = { format: chooseFormat(options, command), sparse, stop };
  const host = commandHost();
  const stream = streamFor(output);
  const toStream =
    (open: () => Writable): Sink<object> =>
    async (bytes, { signal }) => {
      await pipeline(bytes, open(), { end: output !== '-', signal });
      return { summary: `Exported ${volume} to ${output === '-' ? 'standard output' : output}.` };
    };
  const task: Task = stream
    ? exportTask(host, { volume }, request, toStream(stream))
    : exportToFileTask(host, volume, output, request);
  const result = await runInTerminal(host, task);
  if (output !== '-') printOutcome({ volume, format: request.format, ...result }, options);
}

export function addExport(program: Command): void {
  addCommand(program, 'export <volume>', 'write a volume to a tar archive, with a checksum file beside it', [
    'stowage export shop_pgdata -o pgdata.tar.gz',
    'stowage export shop_pgdata -o pgdata.tar.zst --stop',
    'stowage export shop_uploads -o - | tar -t',
  ])
    .requiredOption('-o, --output <file>', 'the archive, whose ending gives the format; - for stdout')
    .addOption(new Option('--format <format>', "the format, whatever the file's name").choices(ARCHIVE_FORMATS))
    .option('--stop', 'stop the containers that write to it, and start them again afterwards')
    .option('--sparse', 'keep holes in files; BusyBox tar cannot read such an archive')
    .action(runExport);
}
