import type { Command } from 'commander';
import type { Answer, ProbeAnswer } from '@/lib/reach/model';
import { parseTarget } from '@/lib/reach/target';
import { predictReach, probeReach } from '../../reach/reach';
import { shutdownSignal } from '../../runtime/shutdown';
import { addCommand, commandHost, type CommonOptions } from '../command';
import { ExitStatus, print, printJson } from '../output';

interface ReachOptions extends CommonOptions {
  probe?: boolean;
}

function printBlock(title: string, text: string | undefined): void {
  if (!text) return;
  print();
  print(title);
  for (const line of text.split('\n')) print(`  ${line}`);
}

function printAnswer(answer: Answer | ProbeAnswer): void {
  const { reason, steps, fix } = answer;
  print(reason.message);
  print();
  for (const { step, outcome, text } of steps) print(`  ${step.padEnd(6)} ${outcome.padEnd(9)} ${text}`);
  if ('prediction' in answer && answer.contradiction) {
    printBlock('This contradicts the prediction:', `${answer.prediction.reason.message}\n${answer.contradiction}`);
  }
  printBlock('Fix:', fix?.summary);
  printBlock('As a command:', fix?.command);
  printBlock('In Compose:', fix?.compose);
}

async function runReach(from: string, text: string, options: ReachOptions, command: Command): Promise<void> {
  const target = parseTarget(text);
  if ('problem' in target) command.error(`error: ${target.problem}`);
  const question = { from, ...target };
  const host = commandHost();
  const answer = await (options.probe ? probeReach(host, question, shutdownSignal) : predictReach(host, question));
  if (options.json) printJson(answer);
  else printAnswer(answer);
  if (answer.reachable === false) process.exitCode = ExitStatus.no;
}

export function addReach(program: Command): void {
  addCommand(
    program,
    'reach <container> <name[:port]>',
    'say whether a container can reach a name or address, and why',
    ['stowage reach shop-proxy-1 db:5432', 'stowage reach shop-api-1 cache:6379 --probe'],
  )
    .option('--probe', "try it for real, from inside the container's network namespace")
    .action(runReach);
}
