import { isIPv6 } from 'node:net';
import { InvalidArgumentError, type Command } from 'commander';
import open from 'open';
import { messageOf } from '@/lib/api/errors';
import { startScheduler } from '../../backups/scheduler';
import { hostFor } from '../../host/registry';
import { isLoopback } from '../../http/origin';
import { serve } from '../../http/serve';
import { loadToken } from '../../http/token';
import { settings } from '../../runtime/settings';
import { requestSizes } from '../../volumes/list';
import { withEngineOptions } from '../command';
import { note, print } from '../output';
import { keepTidy } from '../tidy-up';

interface DashboardOptions {
  port: number;
  host: string;
  open: boolean;
  readOnly?: boolean;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

function nameInLink(host: string): string {
  if (['127.0.0.1', '0.0.0.0', '::'].includes(host)) return 'localhost';
  return isIPv6(host) ? `[${host}]` : host;
}

async function reportEngine(): Promise<void> {
  try {
    const { product, version, address } = (await hostFor().engine()).info;
    note(`Engine: ${product} ${version} at ${address}`);
  } catch (error) {
    note(`${messageOf(error)} The dashboard says more, and connects once the engine is there.`);
  }
}

async function runDashboard({ port, host, open: opensBrowser, readOnly = false }: DashboardOptions): Promise<never> {
  const token = loadToken();
  Object.assign(settings, { token, readOnly });
  const link = `http://${nameInLink(host)}:${await serve(host, port)}/#token=${encodeURIComponent(token)}`;
  print(`Stowage is ready${readOnly ? ' (read-only)' : ''}: ${link}`);
  if (!isLoopback(host))
    note(`Listening on ${host} without encryption. Whoever learns the token has root on the Docker host.`);
  if (opensBrowser) {
    // Without a browser, the printed link serves.
    open(link)
      .then((child) => child.on('error', () => undefined))
      .catch(() => undefined);
    // The page will ask for sizes at once, and the helper can start while the browser does.
    Promise.resolve()
      .then(() => requestSizes(hostFor(), { force: false }))
      .catch(() => undefined);
  }
  keepTidy();
  startScheduler(note);
  await reportEngine();
  // Only a signal ends the dashboard.
  return new Promise<never>(() => undefined);
}

export function addDashboard(program: Command): void {
  withEngineOptions(program)
    .option('--port <port>', 'the port to listen on; 0 picks a free one', parsePort, 4747)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--no-open', 'do not open a browser')
    .option('--read-only', 'refuse every change')
    .allowExcessArguments()
    .action((options: DashboardOptions) => {
      const [unknown] = program.args;
      if (unknown !== undefined) program.error(`error: unknown command '${unknown}'`);
      return runDashboard(options);
    });
}
