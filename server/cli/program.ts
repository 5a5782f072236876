import { Command } from 'commander';
import { VERSION } from '../runtime/version';
import { applyEngineOptions } from './command';
import { addActivity } from './commands/activity';
import { addBackup } from './commands/backup';
import { addDashboard } from './commands/dashboard';
import { addDoctor } from './commands/doctor';
import { addExport } from './commands/export';
import { addPrune } from './commands/prune';
import { addReach } from './commands/reach';
import { addRestore, addVerify } from './commands/restore';
import { addTrash } from './commands/trash';
import { addVolumeCommands } from './commands/volumes';
import { tidyUp } from './tidy-up';

export function createProgram(): Command {
  const program = new Command('stowage')
    .description('A dashboard for the volumes, mounts and networks of a Docker host. Without a command, it serves it.')
    .version(VERSION)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help for usage.')
    .exitOverride()
    .hook('preAction', async (root, command) => {
      applyEngineOptions(command);
      // The dashboard does it once it is serving.
      if (command !== root) await tidyUp();
    });
  addExport(program);
  addRestore(program);
  addVerify(program);
  addVolumeCommands(program);
  addBackup(program);
  addPrune(program);
  addTrash(program);
  addActivity(program);
  addReach(program);
  addDoctor(program);
  // Last, or the commands would inherit its leniency about extra arguments.
  addDashboard(program);
  return program;
}
