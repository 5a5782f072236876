import type { Duplex } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { StowageError } from '@/lib/api/errors';
import { QUIET_MS, REQUEST_MS, type Engine } from '../engine/engine';
import type { AgentClient } from './agent-client';

export const FILE_SERVER_HINT = 'If it lies on a file server, check that the server answers.';

/**
 * A file system that stops answering blocks the agent's thread, and every call with it. This fails them once the agent
 * has ignored a ping while the engine answers one. A helper that writes is not watched: a flush may rightly take minutes.
 */
export async function failWhenStuck(agent: AgentClient, socket: Duplex, engine: Engine): Promise<void> {
  let silentMs = 0;
  socket.on('data', () => (silentMs = 0));
  while (agent.alive) {
    await delay(QUIET_MS, undefined, { ref: false });
    if (!agent.busy) continue;
    if (silentMs === 0) agent.call('ping', undefined).catch(() => undefined);
    silentMs += QUIET_MS;
    if (silentMs <= REQUEST_MS) continue;
    const engineAnswers = await engine.ping().then(
      () => true,
      () => false,
    );
    if (!engineAnswers || silentMs === 0) continue;
    const message = `The file system did not answer within ${REQUEST_MS / 1000} seconds.`;
    agent.fail(new StowageError(504, 'file_system_timeout', message, FILE_SERVER_HINT));
  }
}
