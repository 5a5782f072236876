import { cleanUp } from '../support/cleanup';
import { spawnCli } from '../support/cli';
import { privateEngine } from '../support/engines';
import { furnish } from './host';

async function serve(args: string[]): Promise<number> {
  console.error('Starting a disposable Docker engine with a small shop on it…');
  const engine = await privateEngine({ lab: true });
  await furnish(engine);
  console.error(`To change things from a terminal: export DOCKER_HOST=${engine.env.DOCKER_HOST}`);
  console.error('Ctrl+C removes the engine and all that is in it.');
  // The usual port may belong to the dashboard that suggested this demo. A later --port wins.
  const { child, done } = spawnCli(['--port', '0', ...args], { engine });
  child.stdout.pipe(process.stdout);
  child.stderr.pipe(process.stderr);
  return (await done).status ?? 1;
}

const interrupted = new Promise<number>((resolve) => {
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve(0));
});

const status = await Promise.race([interrupted, serve(process.argv.slice(2))]).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  return 1;
});
console.error('Removing the demo…');
await cleanUp();
process.exit(status);
