import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';

export const MOST_THREADS = Math.min(4, availableParallelism());
const IDLE_MS = 10_000;

/** Threads wait a while for the next volume or search, which spares each the time to start them. */
const idle = new Map<Worker, NodeJS.Timeout>();

export function takeThread(): Worker {
  for (const [thread, timer] of idle) {
    clearTimeout(timer);
    idle.delete(thread);
    return thread;
  }
  const { agentSource } = globalThis as unknown as { agentSource: string };
  // A failure after a cancel has no one left to hear of it, and must not end the agent.
  return new Worker(agentSource, { eval: true }).on('error', () => undefined);
}

export function putBack(thread: Worker): void {
  const end = (): void => {
    idle.delete(thread);
    void thread.terminate();
  };
  idle.set(thread, setTimeout(end, idle.size < MOST_THREADS ? IDLE_MS : 0));
}
