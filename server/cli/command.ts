import type { Command } from 'commander';
import type { Host } from '../host/host';
import { hostFor } from '../host/registry';
import { settings } from '../runtime/settings';
import { note } from './output';

export interface CommonOptions {
  context?: string;
  helperImage?: string;
  json?: boolean;
}

export function withEngineOptions(command: Command): Command {
  return command
    .option('--context <name>', 'the Docker context to use')
    .option('--helper-image <image>', 'an image with Node and GNU tar to read volumes with');
}

/** Adds a command with the options that all of them take. */
export function addCommand(program: Command, usage: string, description: string, examples: string[]): Command {
  return withEngineOptions(program.command(usage).description(description))
    .option('--json', 'print the result as JSON')
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);
}

/** Options count on either side of the command's name. */
export function applyEngineOptions(command: Command): void {
  const { context, helperImage } = { ...command.parent?.opts<CommonOptions>(), ...command.opts<CommonOptions>() };
  Object.assign(settings, { context, helperImage });
}

/** The host that the command line names. */
export function commandHost(): Host {
  const host = hostFor();
  let shownAt = 0;
  host.subscribe((news) => {
    if (news.type !== 'helper-image' || !news.progress || Date.now() - shownAt < 2000) return;
    shownAt = Date.now();
    note(news.progress);
  });
  return host;
}
