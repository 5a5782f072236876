import { Readable, type Duplex } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import Docker from 'dockerode';
import { codeOf } from '@/lib/api/errors';

/** A hung engine still carries out a request once it wakes, when nobody is left to use what it opened or made. */
export async function discardLateReply(reply: unknown): Promise<void> {
  if (reply instanceof Readable) reply.destroy();
  // Stowage makes no containers but helpers, and one that is never started would hold its volume for good.
  if (reply instanceof Docker.Container) await reply.remove();
}

/**
 * A helper's bytes pass through the engine, and work may rightly be silent for long. So a silent connection is no
 * fault by itself, but is broken off if the engine does not answer a ping either.
 */
export async function hangUpIfStuck(
  connection: Duplex & { bytesRead?: number },
  quietMs: number,
  ping: () => Promise<unknown>,
): Promise<void> {
  while (!connection.destroyed) {
    const heard = connection.bytesRead;
    const isSilent = (): boolean => !connection.destroyed && connection.bytesRead === heard;
    await delay(quietMs, undefined, { ref: false });
    if (!isSilent()) continue;
    await ping().catch((error: unknown) => {
      if (codeOf(error) === 'engine_timeout' && isSilent()) connection.destroy(error as Error);
    });
  }
}
