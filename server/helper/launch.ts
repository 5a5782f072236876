import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';
import { codeOf, messageOf, StowageError } from '@/lib/api/errors';
import { encodeFrame, FrameDecoder } from '../agent/protocol/frames';
import type { Engine } from '../engine/engine';
import { withDeadline } from '../engine/errors';
import {
  attachHelper,
  awaitHelperExit,
  createHelper,
  removeHelper,
  startHelper,
  volumesCreatedByMount,
  type HelperSpec,
} from '../engine/helper-containers';
import { removeVolume } from '../engine/volumes';
import { settings } from '../runtime/settings';
import { finishBeforeExit } from '../runtime/shutdown';
import { noSuchVolume } from '../volumes/errors';
import { AgentClient } from './agent-client';
import { failWhenStuck, FILE_SERVER_HINT } from './watchdog';

const DOCKER_STDOUT = 1;
const FIRST_ANSWER_MS = 30_000;
const WRITER_EXIT_MS = 5000;

export interface Helper {
  agent: AgentClient;
  /** Returns once the container is gone. Never throws. */
  close: () => Promise<void>;
}

/**
 * The agent's code is the first thing on stdin, so any image with Node will do and none goes out of date with the agent.
 * It stays in `globalThis.agentSource`, for worker threads.
 */
const bootstrap = (bytes: number): string => `
process.stdin.on('readable', function boot() {
  const source = process.stdin.read(${bytes});
  if (!source) return;
  process.stdin.off('readable', boot);
  globalThis.agentSource = source.toString();
  setImmediate(new Function('require', agentSource), require);
});`;

function converse(socket: Duplex): AgentClient {
  const agent = new AgentClient((frame) => socket.writable && socket.write(encodeFrame(frame)));
  const [outputs, replies] = [new FrameDecoder(), new FrameDecoder()];
  let lastWords = '';
  socket.on('data', (chunk: Buffer) => {
    try {
      for (const { kind, payload } of outputs.push(chunk)) {
        if (kind === DOCKER_STDOUT) replies.push(payload).forEach((frame) => agent.receive(frame));
        else lastWords = (lastWords + payload.toString()).slice(-1000);
      }
    } catch (error) {
      lastWords = messageOf(error);
      socket.destroy();
    }
  });
  socket.on('error', (error) => error instanceof StowageError && agent.fail(error)).on('end', () => socket.destroy());
  socket.on('close', () => {
    const hint = 'It was killed, or the engine stopped. Try again.';
    const details = lastWords ? lastWords.trim().split('\n') : undefined;
    agent.fail(
      new StowageError(502, 'helper_stopped', 'The helper container stopped before it was done.', hint, details),
    );
  });
  return agent;
}

function explainStart(error: unknown, { mounts: [mount] }: HelperSpec): unknown {
  if (!mount || codeOf(error) !== 'engine_timeout') return error;
  const message = `The engine is stuck mounting ${mount.source}.`;
  return new StowageError(504, 'mount_timeout', message, FILE_SERVER_HINT);
}

export async function launchHelper(engine: Engine, image: string, spec: HelperSpec): Promise<Helper> {
  const source = readFileSync(join(/* turbopackIgnore: true */ settings.packageRoot, 'dist', 'agent.cjs'));
  const id = await createHelper(engine, image, ['node', '-e', bootstrap(source.length)], spec);
  const writes = spec.mounts.some(({ writable }) => writable);
  let socket: Duplex | undefined;
  let closing: Promise<void> | undefined;
  const remove = async (): Promise<void> => {
    // An agent that was writing removes its unfinished files on the way out.
    if (socket && writes) await awaitHelperExit(engine, id, WRITER_EXIT_MS);
    await removeHelper(engine, id);
  };
  const close = (): Promise<void> => {
    socket?.destroy();
    // If the engine cannot be asked, the closed stdin ends the helper all the same.
    return (closing ??= finishBeforeExit(remove()).catch(() => undefined));
  };
  try {
    const [vanished] = await volumesCreatedByMount(engine, spec);
    if (vanished) {
      await close();
      await removeVolume(engine, vanished);
      throw noSuchVolume(vanished);
    }
    socket = await attachHelper(engine, id);
    const agent = converse(socket);
    await startHelper(engine, id).catch((error: unknown) => {
      throw explainStart(error, spec);
    });
    socket.write(source);
    await withDeadline(agent.call('ping', undefined), FIRST_ANSWER_MS);
    if (!writes) void failWhenStuck(agent, socket, engine);
    return { agent, close };
  } catch (error) {
    const closed = close();
    // The engine cannot remove a container while its mount hangs, and the user need not wait for that.
    if (codeOf(error) !== 'mount_timeout') await closed;
    throw error;
  }
}
