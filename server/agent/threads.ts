import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { stayOutside } from './fs/working-folder';
import type { ThreadJob } from './thread-jobs';

export const MOST_THREADS = Math.min(4, availableParallelism());
const IDLE_MS = 10_000;

/** Threads wait a while for the next job, which spares each the time to start them. */
const idle = new Map<Worker, NodeJS.Timeout>();

function takeThread(): Worker {
  for (const [thread, timer] of idle) {
    clearTimeout(timer);
    idle.delete(thread);
    return thread;
  }
  const { agentSource } = globalThis as unknown as { agentSource: string };
  // A thread cannot start while the working directory is deleted, or too deep to have a path.
  const onStarted = stayOutside();
  // A failure after a cancel has no one left to hear of it, and must not end the agent.
  const thread = new Worker(agentSource, { eval: true }).on('error', () => undefined);
  void new Promise((resolve) => thread.once('message', resolve).once('exit', resolve)).then(onStarted);
  return thread;
}

function putBack(thread: Worker): void {
  const end = (): void => {
    idle.delete(thread);
    void thread.terminate();
  };
  idle.set(thread, setTimeout(end, idle.size < MOST_THREADS ? IDLE_MS : 0));
}

/** Yields what the job posts. A cancel ends the thread, wherever it is. */
export async function* inThread<Message>(job: ThreadJob, signal: AbortSignal): AsyncGenerator<Message, void> {
  signal.throwIfAborted();
  const thread = takeThread();
  let isDone = false;
  try {
    thread.postMessage(job);
    for await (const [message] of on(thread, 'message', { signal }) as AsyncIterable<[Message | null]>) {
      isDone = message === null;
      if (message === null) return;
      yield message;
    }
  } finally {
    if (isDone) putBack(thread);
    else await thread.terminate();
  }
}
