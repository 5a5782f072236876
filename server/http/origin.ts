import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { StowageError } from '@/lib/api/errors';

export const isLoopback = (host: string): boolean =>
  host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));

function isOurName(header: string, boundTo: string): boolean {
  const [, name = ''] = /^(\[[\da-f:.]+\]|[\w.-]+)(?::\d+)?$/i.exec(header) ?? [];
  const host = name.toLowerCase().replace(/^\[|\]$/g, '');
  // DNS rebinding needs a name of the attacker's, so a bare address is safe wherever we listen on more than loopback.
  return isLoopback(host) || host === boundTo.toLowerCase() || (!isLoopback(boundTo) && isIP(host) !== 0);
}

/** Why a request that another web page may have caused is refused; undefined if it is ours. */
export function refuseForeign({ host = '', origin }: IncomingHttpHeaders, boundTo: string): StowageError | undefined {
  if (!isOurName(host, boundTo)) {
    return new StowageError(403, 'bad_host', 'Stowage does not answer to this host name.', 'Open it as localhost.');
  }
  if (origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`) {
    return new StowageError(403, 'bad_origin', 'Stowage does not answer requests from other web pages.');
  }
  return undefined;
}
