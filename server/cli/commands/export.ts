import { createWriteStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { Option, type Command } from 'commander';
import { ARCHIVE_FORMATS, formatOfFileName, type ArchiveFormat } from '@/lib/archive/formats';
import type { ExportReport } from '@/lib/archive/report';
import { formatBytes, formatList } from '@/lib/format';
import { volumeWriters } from '@/lib/host/relations';
import { exportArchive } from '../../archive/export';
import { writeFileAtomically } from '../../runtime/atomic-file';
import { shutdownSignal } from '../../runtime/shutdown';
import { addCommand, commandHost, type CommonOptions } from '../command';
import { note, print, printJson, showProgress } from '../output';

interface ExportOptions extends CommonOptions {
  output: string;
  format?: ArchiveFormat;
  sparse?: boolean;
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

async function save(archive: AsyncIterable<Buffer>, output: string): Promise<void> {
  if (output === '-') return pipeline(archive, process.stdout, { end: false });
  // A device or a pipe must be written to, never replaced.
  const existing = statSync(output, { throwIfNoEntry: false });
  const special = existing && !existing.isFile() && !existing.isDirectory();
  return special ? pipeline(archive, createWriteStream(output)) : writeFileAtomically(output, archive);
}

function noteReport({ skippedSockets, changed, vanished }: ExportReport): void {
  for (const path of skippedSockets) note(`Skipped a socket: ${path}`);
  for (const path of changed) note(`Changed while it was read: ${path}`);
  for (const path of vanished) note(`Vanished before it was read: ${path}`);
}

async function runExport(volume: string, options: ExportOptions, command: Command): Promise<void> {
  const format = chooseFormat(options, command);
  const host = commandHost();
  const writers = volumeWriters(await host.snapshot(), volume).map(({ name }) => name);
  if (writers.length > 0)
    note(
      `Warning: ${formatList(writers)} can write to ${volume} while it is read, so the archive may be inconsistent.`,
    );
  const progress = showProgress(`Exporting ${volume}`);
  let report: ExportReport | undefined;
  const archive = exportArchive(
    host,
    { volume },
    { path: '/', format, sparse: options.sparse ?? false },
    { signal: shutdownSignal, onProgress: progress.update, onReport: (found) => (report = found) },
  );
  await save(archive, options.output).finally(progress.clear);
  if (report) noteReport(report);
  if (options.output === '-') return;
  const { size } = statSync(options.output);
  if (options.json) printJson({ volume, file: options.output, format, bytes: size, writers, ...report });
  else print(`Exported ${volume} to ${options.output} (${formatBytes(size)}).`);
}

export function addExport(program: Command): void {
  addCommand(program, 'export <volume>', 'write a volume to a tar archive', [
    'stowage export shop_pgdata -o pgdata.tar.gz',
    'stowage export shop_uploads -o - | tar -t',
  ])
    .requiredOption('-o, --output <file>', 'the archive, whose ending gives the format; - for stdout')
    .addOption(new Option('--format <format>', "the format, whatever the file's name").choices(ARCHIVE_FORMATS))
    .option('--sparse', 'keep holes in files; BusyBox tar cannot read such an archive')
    .action(runExport);
}
