import { dashboardUnreachable, type Api } from '@/lib/api/client';
import { StowageError } from '@/lib/api/errors';
import type { HostEvent } from '@/lib/host/live';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 3000;

async function follow(api: Api, onEvent: (event: HostEvent) => void, signal: AbortSignal): Promise<void> {
  for (let wait = FIRST_RETRY_MS; !signal.aborted; wait = Math.min(wait * 2, LONGEST_RETRY_MS)) {
    let failure = dashboardUnreachable();
    try {
      for await (const event of api.lines<HostEvent>('/api/events', { signal })) {
        if (signal.aborted) return;
        wait = FIRST_RETRY_MS;
        onEvent(event);
      }
    } catch (error) {
      if (error instanceof StowageError) failure = error;
    }
    if (signal.aborted) return;
    onEvent({ type: 'disconnected', error: failure.body });
    await new Promise((resolve) => setTimeout(resolve, wait));
  }
}

/** Follows the host until the returned function is called. A hidden tab lets go: an origin has six connections. */
export function followEvents(api: Api, onEvent: (event: HostEvent) => void): () => void {
  let stream = new AbortController();
  const restart = (): void => {
    stream.abort();
    stream = new AbortController();
    if (!document.hidden) void follow(api, onEvent, stream.signal);
  };
  restart();
  document.addEventListener('visibilitychange', restart);
  return () => {
    document.removeEventListener('visibilitychange', restart);
    stream.abort();
  };
}
