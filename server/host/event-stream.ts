import { EventEmitter, on } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { toStowageError } from '@/lib/api/errors';
import type { HostEvent } from '@/lib/host/live';
import type { LiveSnapshot } from '../engine/live-snapshot';
import type { Host, HostNews } from './host';

const RETRY_MS = 1000;
const MAX_BACKLOG = 5000;

/** Ends when the engine is lost, or when the reader is so far behind that a new snapshot serves it better. */
async function* whileConnected(host: Host, live: LiveSnapshot, signal: AbortSignal): AsyncGenerator<HostEvent> {
  const mailbox = new EventEmitter();
  const inbox = on(mailbox, 'news', { signal }) as AsyncIterable<[HostNews]>;
  let backlog = 0;
  const unsubscribe = host.subscribe((news) => {
    if (++backlog === MAX_BACKLOG) unsubscribe();
    mailbox.emit('news', backlog === MAX_BACKLOG ? { type: 'lost' } : news);
  });
  try {
    yield { type: 'snapshot', snapshot: live.latest, sizes: host.sizes.all() };
    if (host.imageProgress) yield { type: 'helper-image', progress: host.imageProgress };
    for await (const [news] of inbox) {
      backlog--;
      if (news.type === 'lost') return;
      if (news.type === 'patch') host.sizes.follow(news.patch, live.latest);
      yield news;
    }
  } finally {
    unsubscribe();
  }
}

/** The host's state and every change to it, through outages, for as long as the page listens. */
export async function* hostEvents(host: Host, signal: AbortSignal): AsyncGenerator<HostEvent> {
  let lastComplaint = '';
  while (!signal.aborted) {
    try {
      const live = await host.live();
      lastComplaint = '';
      // The engine sends no event when a stopped container joins a network, so each new look catches up on that.
      live.refreshIfOld();
      yield* whileConnected(host, live, signal);
    } catch (error) {
      signal.throwIfAborted();
      const { body } = toStowageError(error);
      if (JSON.stringify(body) !== lastComplaint) yield { type: 'disconnected', error: body };
      lastComplaint = JSON.stringify(body);
      await delay(RETRY_MS, undefined, { signal });
    }
  }
}
