import { InvalidArgumentError, type Command } from 'commander';
import { CreateVolumeRequest } from '@/lib/volumes/schemas';
import { cloneTask, type CloneOptions } from '../../archive/clone';
import { deleteTask } from '../../cleanup/remove';
import { hostFor } from '../../host/registry';
import { validate } from '../../http/input';
import { createTask } from '../../lifecycle/create';
import { findDefinition } from '../../lifecycle/definition';
import { renameTask } from '../../lifecycle/rename';
import { requireVolume } from '../../volumes/find';
import { addCommand, commandHost, type CommonOptions } from '../command';
import { confirm, printOutcome, runInTerminal } from '../jobs';

type Pairs = Record<string, string>;

function addPair(text: string, pairs: Pairs = {}): Pairs {
  const [key, ...value] = text.split('=');
  if (!key) throw new InvalidArgumentError('Write it as KEY=VALUE.');
  return { ...pairs, [key]: value.join('=') };
}

async function runCreate(
  name: string,
  options: CommonOptions & { driver?: string; label?: Pairs; opt?: Pairs },
): Promise<void> {
  const definition = validate(CreateVolumeRequest, {
    name,
    driver: options.driver,
    labels: options.label,
    options: options.opt,
  });
  const host = commandHost();
  printOutcome(await runInTerminal(host, createTask(host, definition)), options);
}

async function runClone(
  volume: string,
  to: string,
  options: CommonOptions & CloneOptions & { toContext?: string },
): Promise<void> {
  const host = commandHost();
  const target = { host: hostFor(options.toContext), volume: to };
  await requireVolume(host, volume);
  const taken = target.host !== host && (await findDefinition(target.host, to)) !== undefined;
  const question = `${target.host.context} has a volume named ${to} already. Replace its contents?`;
  const replace = options.replace ?? (taken && (await confirm(question, options)));
  printOutcome(await runInTerminal(host, cloneTask({ host, volume }, target, { ...options, replace })), options);
}

async function runRename(volume: string, to: string, options: CommonOptions): Promise<void> {
  const host = commandHost();
  printOutcome(await runInTerminal(host, renameTask(host, volume, to)), options);
}

async function runDelete(
  volume: string,
  options: CommonOptions & { keep: boolean; yes?: boolean },
  command: Command,
): Promise<void> {
  const host = commandHost();
  await requireVolume(host, volume);
  const question = `Delete ${volume} on ${host.context}, ${options.keep ? 'keeping a safety copy for seven days' : 'for good'}?`;
  if (!(await confirm(question, options))) command.error('Nothing was deleted. Answer yes, or add --yes.');
  printOutcome(await runInTerminal(host, deleteTask(host, volume, options.keep)), options);
}

export function addVolumeCommands(program: Command): void {
  addCommand(program, 'create <volume>', 'create an empty volume; an existing name is refused', [
    'stowage create scratch --label team=data',
  ])
    .option('--driver <name>', 'the volume driver (default: local)')
    .option('--label <key=value>', 'a label; may be repeated', addPair)
    .option('--opt <key=value>', 'a driver option; may be repeated', addPair)
    .action(runCreate);
  addCommand(program, 'clone <volume> <new>', 'make a verified copy of a volume, here or on another host', [
    'stowage clone shop_pgdata pgdata-before-upgrade --stop',
    'stowage clone shop_uploads shop_uploads --to-context staging',
  ])
    .option('--stop', 'stop the containers that are in the way, and start them again afterwards')
    .option('--to-context <name>', 'the Docker context to put the copy on')
    .option('--replace', 'replace the contents of a volume that has the new name already')
    .option('--no-keep', 'keep no safety copy of what is replaced')
    .action(runClone);
  addCommand(
    program,
    'rename <volume> <new>',
    'clone a volume that no container refers to, verify the clone, and remove the original',
    ['stowage rename oldshop_pgdata shop_pgdata'],
  ).action(runRename);
  addCommand(program, 'delete <volume>', 'delete a volume that no container refers to', [
    'stowage delete scratch --yes',
  ])
    .option('-y, --yes', 'do not ask')
    .option('--no-keep', 'keep no safety copy')
    .action(runDelete);
}
