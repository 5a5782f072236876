import { toStowageError } from '@/lib/api/errors';
import type { ContextList, ContextStatus } from '@/lib/contexts/model';
import type { EngineInfo } from '@/lib/host/model';
import { listContexts } from '../engine/connection/contexts';
import { withDeadline } from '../engine/errors';
import { defaultContext, hostFor } from './registry';

const PATIENCE_MS = 12_000;

export const describeContexts = (): ContextList => ({ current: defaultContext(), contexts: listContexts(process.env) });

async function greet(name: string): Promise<EngineInfo> {
  const engine = await hostFor(name).engine();
  // The connection may be one from before the engine went away.
  await engine.ping();
  return engine.info;
}

const statusOf = (name: string): Promise<ContextStatus> =>
  withDeadline(greet(name), PATIENCE_MS).then(
    (engine) => ({ name, engine }),
    (error: unknown) => ({ name, error: toStowageError(error).body }),
  );

/** Asks all hosts at once and yields each as it answers, over one of the six connections that a browser allows. */
export async function* contextStatuses(): AsyncGenerator<ContextStatus> {
  const waiting = new Map(listContexts(process.env).map(({ name }) => [name, statusOf(name)]));
  while (waiting.size > 0) {
    const status = await Promise.race(waiting.values());
    waiting.delete(status.name);
    yield status;
  }
}
