import { Command } from 'commander';
import { VERSION } from '../runtime/version';
import { applyEngineOptions } from './command';
import { addDashboard } from './commands/dashboard';
import { addDoctor } from './commands/doctor';
import { addExport } from './commands/export';
import { addReach } from './commands/reach';

export function createProgram(): Command {
  const program = new Command('stowage')
    .description('A dashboard for the volumes, mounts and networks of a Docker host. Without a command, it serves it.')
    .version(VERSION)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help for usage.')
    .exitOverride()
    .hook('preAction', (_program, command) => applyEngineOptions(command));
  addExport(program);
  addReach(program);
  addDoctor(program);
  // Last, or the commands would inherit its leniency about extra arguments.
  addDashboard(program);
  return program;
}
