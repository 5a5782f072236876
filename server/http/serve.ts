import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { codeOf, StowageError } from '@/lib/api/errors';
import { settings } from '../runtime/settings';
import { withApiEntries, type Handler } from './api-entries';
import { prepareHeaders } from './headers';
import { refuseForeign } from './origin';

// Room for the longest path that a query may hold, with every byte escaped.
const MAX_HEADER_BYTES = 128 * 1024;
// Longer than clients keep an idle connection, or one may send a request just as we close it.
const KEEP_ALIVE_MS = 15 * 60_000;

async function listen(server: Server, host: string, port: number): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE') {
      const hint = `If that is Stowage, open http://localhost:${port}. Otherwise choose another port with --port.`;
      throw new StowageError(409, 'port_taken', `Port ${port} is taken by another program.`, hint);
    }
    const cause = codeOf(error) === 'EACCES' ? 'permission denied' : 'this machine has no such address';
    throw new StowageError(
      400,
      'cannot_listen',
      `Cannot listen on ${host}, port ${port}: ${cause}.`,
      'Check --host and --port.',
    );
  }
}

// Next.js would answer this with a bare 500.
function refuseMalformed({ url = '' }: IncomingMessage): StowageError | undefined {
  try {
    decodeURIComponent(url.replace(/\?.*/s, ''));
    return undefined;
  } catch {
    return new StowageError(400, 'invalid_input', 'The address holds a broken percent escape.');
  }
}

async function loadPages(hostname: string, port: number): Promise<Handler> {
  Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });
  const { default: next } = await import('next');
  const app = next({ dir: settings.packageRoot, hostname, port });
  // Next.js has no option to keep its start-up timings off stdout.
  const { log } = console;
  console.log = () => undefined;
  await app.prepare().finally(() => (console.log = log));
  return withApiEntries(settings.packageRoot, app.getRequestHandler());
}

/** Serves the dashboard and returns the port. It is our own server so that an upload may take as long as it needs. */
export async function serve(host: string, wantedPort: number): Promise<number> {
  const server = createServer({
    requestTimeout: 0,
    headersTimeout: 60_000,
    keepAliveTimeout: KEEP_ALIVE_MS,
    maxHeaderSize: MAX_HEADER_BYTES,
  });
  const port = await listen(server, host, wantedPort);
  const pages = loadPages('localhost', port);
  server.on('request', (request, response) => {
    prepareHeaders(request, response);
    const refusal = refuseForeign(request.headers, host) ?? refuseMalformed(request);
    if (refusal) {
      response
        .writeHead(refusal.status, { 'Content-Type': 'application/json' })
        .end(JSON.stringify({ error: refusal.body }));
      return;
    }
    pages.then((handle) => handle(request, response)).catch(() => response.destroy());
  });
  await pages;
  return port;
}
