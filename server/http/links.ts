import * as z from 'zod';
import { StowageError } from '@/lib/api/errors';
import type { DownloadLink } from '@/lib/api/session';
import { processWide } from '../runtime/process-wide';
import { randomToken } from './token';

const LIFETIME_MS = 60_000;
const MAX_OPEN_LINKS = 1000;
const TICKET = 'ticket';

const tickets = processWide('tickets', () => new Map<string, string>());

export const LinkRequest = z.object({ url: z.string().max(32_768).startsWith('/api/', 'must start with /api/') });

function addressOf({ pathname, searchParams }: URL): string {
  const query = new URLSearchParams(searchParams);
  query.delete(TICKET);
  query.sort();
  return `${pathname}?${query}`;
}

/** A browser cannot add a header to a download, so the link itself is the proof, for one request to one address. */
export function issueLink(address: string): DownloadLink {
  if (tickets.size >= MAX_OPEN_LINKS) {
    throw new StowageError(429, 'too_many_links', `${MAX_OPEN_LINKS} download links are unused.`, 'Wait a minute.');
  }
  const url = new URL(address, 'http://localhost');
  const ticket = randomToken();
  tickets.set(ticket, addressOf(url));
  setTimeout(() => tickets.delete(ticket), LIFETIME_MS).unref();
  url.searchParams.set(TICKET, ticket);
  return { url: url.pathname + url.search, expiresAt: new Date(Date.now() + LIFETIME_MS).toISOString() };
}

export function redeemLink(url: URL): boolean {
  const ticket = url.searchParams.get(TICKET) ?? '';
  return tickets.get(ticket) === addressOf(url) && tickets.delete(ticket);
}
