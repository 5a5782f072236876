import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { ARCHIVE_FORMATS } from '@/lib/archive/formats';
import { LIVE_COPY_WARNING } from '@/lib/backups/model';
import { BackupRequest } from '@/lib/backups/schemas';
import { formatBytes } from '@/lib/format';
import { formatDateTime } from '@/lib/time';
import { backupTask } from '../../backups/backup';
import { listBackups } from '../../backups/catalog';
import { validate } from '../../http/input';
import { addCommand, commandHost, type CommonOptions } from '../command';
import { printOutcome, runInTerminal } from '../jobs';
import { ExitStatus, print, printJson, printTable } from '../output';

interface BackupOptions extends CommonOptions {
  project?: string;
  dir?: string;
}

function parseKeep(text: string): number {
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number from 1 to 9999.');
}

async function runBackup(volumes: string[], options: BackupOptions, command: Command): Promise<void> {
  if (volumes.length === 0 && options.project === undefined) command.error('error: name a volume, or give --project');
  const plan = validate(BackupRequest, { ...options, volumes, directory: options.dir && resolve(options.dir) });
  const host = commandHost();
  const result = await runInTerminal(host, backupTask(host, plan));
  printOutcome(result, options);
  if (!options.json) for (const { file } of result.backups) print(file);
  if (result.failed) process.exitCode = ExitStatus.failed;
}

async function runList(volume: string | undefined, options: CommonOptions & { allHosts?: boolean }): Promise<void> {
  const list = await listBackups(commandHost(), { volume, allHosts: options.allHosts });
  if (options.json) return printJson(list);
  if (list.backups.length === 0) return print('There are no backups.');
  printTable([
    ['VOLUME', 'HOST', 'MADE', 'SIZE', 'FILE', ''],
    ...list.backups.map((backup) => [
      backup.volume,
      backup.host,
      formatDateTime(backup.createdAt),
      formatBytes(backup.bytes),
      backup.file,
      backup.problem ?? '',
    ]),
  ]);
}

export function addBackup(program: Command): void {
  addCommand(program, 'backup [volumes...]', 'write a verified archive of each volume, and drop old ones', [
    'stowage backup shop_pgdata --stop --keep 7',
    'stowage backup --project shop --stop --keep 14 --dir /mnt/backups',
  ])
    .option('--project <name>', 'every volume of this Compose project')
    .option('--dir <directory>', 'where the archives go (default: backups in STOWAGE_HOME)')
    .option('--stop', 'stop the containers that write to them, once for all, and start them again afterwards')
    .option('--keep <n>', 'keep only the last N backups of each volume in the directory (default: all)', parseKeep)
    .addOption(new Option('--format <format>', "the archives' format").choices(ARCHIVE_FORMATS).default('tar.gz'))
    .addHelpText('after', `\n${LIVE_COPY_WARNING}`)
    .action(runBackup);
  addCommand(program, 'backups [volume]', 'list backups, whose files `restore` and `verify` take', [
    'stowage backups shop_pgdata',
  ])
    .option('--all-hosts', 'also those made on other engines')
    .action(runList);
}
