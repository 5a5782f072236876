import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { LENGTH_HEADER } from './responses';

// Even opened directly, nothing that the API returns can run.
const API_POLICY = "default-src 'none'; sandbox; frame-ancestors 'none'";

const pagePolicy = (nonce: string): string =>
  [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' blob: data:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');

function restoreContentLength(response: ServerResponse): void {
  const append = response.appendHeader.bind(response);
  const set = response.setHeader.bind(response);
  const rename = (name: string): string => (name.toLowerCase() === LENGTH_HEADER ? 'Content-Length' : name);
  response.appendHeader = (name, value) => append(rename(name), value);
  response.setHeader = (name, value) => set(rename(name), value);
}

export function prepareHeaders(request: IncomingMessage, response: ServerResponse): void {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('Referrer-Policy', 'no-referrer');
  response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
  response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
  if (request.url?.startsWith('/api/')) {
    response.setHeader('Content-Security-Policy', API_POLICY);
    response.setHeader('Cache-Control', 'no-store, no-transform');
    restoreContentLength(response);
    // Next.js flushes them just before the first bytes, which can as well carry them.
    response.flushHeaders = () => undefined;
    return;
  }
  const nonce = randomBytes(16).toString('base64');
  response.setHeader('Content-Security-Policy', pagePolicy(nonce));
  // Next.js reads the nonce for its own scripts from the request.
  request.headers['content-security-policy'] = pagePolicy(nonce);
  request.headers['x-nonce'] = nonce;
}
