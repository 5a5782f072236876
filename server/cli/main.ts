import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';
import { CommanderError } from 'commander';
import { toStowageError } from '@/lib/api/errors';
import { settings } from '../runtime/settings';
import { shutDown, shutdownSignal } from '../runtime/shutdown';
import { ExitStatus, note, printJson } from './output';
import { createProgram } from './program';

// Long enough to start again what was stopped. A second Ctrl+C does not wait.
const CLEAN_UP_MS = 30_000;

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.done : ExitStatus.usage;
  const { body } = toStowageError(error);
  [`stowage: ${body.message}`, ...(body.details ?? []).map((line) => `  ${line}`), body.hint].forEach(
    (line) => line && note(line),
  );
  if (process.argv.includes('--json')) printJson({ error: body });
  return body.code === 'invalid_input' ? ExitStatus.usage : ExitStatus.failed;
}

async function exit(status: number): Promise<never> {
  await shutDown(CLEAN_UP_MS);
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((flushed) => stream.write('', flushed))),
  );
  process.exit(status);
}

settings.packageRoot = fileURLToPath(new URL('..', import.meta.url));

let interruptedAt: number | undefined;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => {
    const status = settings.token === undefined ? 128 + constants.signals[signal] : ExitStatus.done;
    // npm passes on the signal that the terminal has sent already, so an echo of it does not count as a second one.
    if (interruptedAt === undefined) void exit(status);
    else if (Date.now() - interruptedAt > 500) process.exit(status);
    interruptedAt ??= Date.now();
  });
}
// A reader that leaves early, as `head` does, must not crash us in the middle of cleaning up.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const status = await createProgram()
  .parseAsync()
  .then(
    () => Number(process.exitCode ?? ExitStatus.done),
    (error: unknown) => (shutdownSignal.aborted ? ExitStatus.failed : reportFailure(error)),
  );
if (!shutdownSignal.aborted) await exit(status);
