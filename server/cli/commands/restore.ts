import { Option, type Command } from 'commander';
import { describeDifference } from '@/lib/archive/compare';
import { formatCount } from '@/lib/format';
import { restoreTask, type RestoreRequest } from '../../archive/restore';
import { verifyTask } from '../../archive/verify';
import { addCommand, commandHost, type CommonOptions } from '../command';
import { archiveArgument, printOutcome, runInTerminal } from '../jobs';
import { ExitStatus, print } from '../output';

type RestoreOptions = CommonOptions & Omit<RestoreRequest, 'volume' | 'mode'> & { replace?: boolean; merge?: boolean };

const FROM_HELP = "the archive's folder that is the volume's root; / for its top level";

async function runRestore(file: string, volume: string, options: RestoreOptions, command: Command): Promise<void> {
  const mode = options.replace ? 'replace' : options.merge ? 'merge' : 'new';
  const host = commandHost();
  printOutcome(
    await runInTerminal(host, restoreTask(host, await archiveArgument(file, command), { ...options, volume, mode })),
    options,
  );
}

export function addRestore(program: Command): void {
  addCommand(program, 'restore <file> <volume>', 'unpack an archive (- for stdin) into a new or an existing volume', [
    'stowage restore pgdata.tar.gz shop_pgdata',
    'stowage restore pgdata.tar.gz shop_pgdata --replace --stop',
    'gpg -d backup.tar.gz.gpg | stowage restore - shop_uploads --from backup/uploads',
  ])
    .addOption(
      new Option('--replace', 'make an existing volume hold exactly what the archive holds').conflicts('merge'),
    )
    .option('--merge', 'add to an existing volume, overwriting files of the same name')
    .option('--stop', 'stop the containers that use it, and start them again afterwards')
    .option('--from <path>', FROM_HELP)
    .option('--no-keep', 'keep no safety copy of the old contents')
    .option('--accept-driver', 'give a new volume the driver and options that the archive records')
    .action(runRestore);
}

async function runVerify(
  file: string,
  volume: string,
  options: CommonOptions & { from?: string },
  command: Command,
): Promise<void> {
  const host = commandHost();
  const result = await runInTerminal(
    host,
    verifyTask(host, await archiveArgument(file, command), volume, options.from),
  );
  printOutcome(result, options);
  if (!result.identical) process.exitCode = ExitStatus.no;
  if (options.json) return;
  for (const difference of result.differences) print(`  ${describeDifference(difference)}`);
  const unlisted = result.added + result.removed + result.changed - result.differences.length;
  if (unlisted > 0) print(`  and ${formatCount(unlisted)} more`);
}

export function addVerify(program: Command): void {
  addCommand(
    program,
    'verify <file> <volume>',
    'list what has changed in a volume since an archive; status 3 if anything has',
    ['stowage verify pgdata.tar.gz shop_pgdata'],
  )
    .option('--from <path>', FROM_HELP)
    .action(runVerify);
}
