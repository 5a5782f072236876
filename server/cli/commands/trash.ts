import type { Command } from 'commander';
import { formatBytes, pluralize } from '@/lib/format';
import { emptyTrash, listTrash } from '../../trash/store';
import { undoTask } from '../../trash/undo';
import { addCommand, commandHost, type CommonOptions } from '../command';
import { confirm, printOutcome, runInTerminal } from '../jobs';
import { print, printJson, printTable } from '../output';

async function runTrash(options: CommonOptions & { empty?: boolean; yes?: boolean }, command: Command): Promise<void> {
  const host = commandHost();
  const trash = await listTrash(host);
  const { items, bytes, folder } = trash;
  const total = `${pluralize(items.length, 'item')} (${formatBytes(bytes)})`;
  if (!options.json) {
    printTable(
      items.map((item) => [
        item.id,
        item.kind,
        item.name,
        `${item.cause} ${item.keptAt.slice(0, 16)}Z`,
        item.hasContents ? formatBytes(item.bytes) : 'settings only',
        `until ${item.expiresAt.slice(0, 10)}`,
      ]),
    );
    print(items.length === 0 ? 'The trash is empty.' : `${total} in ${folder}.`);
  }
  if (!options.empty || items.length === 0) return options.json ? printJson(trash) : undefined;
  if (!(await confirm(`Delete ${total} for good?`, options)))
    command.error('Nothing was deleted. Answer yes, or add --yes.');
  const emptied = await emptyTrash(
    host,
    items.map(({ id }) => id),
  );
  printOutcome({ summary: `Emptied the trash of ${total}.`, ...emptied }, options);
}

async function runUndo(wanted: string, options: CommonOptions & { as?: string; stop?: boolean }): Promise<void> {
  const host = commandHost();
  const { items } = await listTrash(host);
  const item = items.find(({ id }) => id === wanted) ?? items.find(({ name }) => name === wanted);
  printOutcome(
    await runInTerminal(
      host,
      await undoTask(host, item?.id ?? wanted, { as: options.as, stop: options.stop ?? false }),
    ),
    options,
  );
}

export function addTrash(program: Command): void {
  addCommand(program, 'trash', 'list the safety copies of what was deleted, pruned or replaced', [
    'stowage trash',
    'stowage trash --empty --yes',
  ])
    .option('--empty', 'delete them all for good')
    .option('-y, --yes', 'do not ask')
    .action(runTrash);
  addCommand(
    program,
    'undo <id-or-name>',
    'bring back a volume or a network from the trash; a name means its newest copy',
    ['stowage undo shop_pgdata --stop', 'stowage undo 3fa94c01d2e7 --as pgdata-old'],
  )
    .option('--as <name>', 'bring it back under another name')
    .option('--stop', 'stop the containers that use the volume, and start them again afterwards')
    .action(runUndo);
}
