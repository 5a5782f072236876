import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { onCleanup, tempDir } from '../../support';
import type { Engine } from '../../support/engine/engine';

export interface Tripwire {
  env: { DOCKER_HOST: string };
  /** Resolves when the awaited request has come. It is held back until the result is called. */
  tripped: Promise<() => void>;
}

/** A proxy in front of an engine that holds back the first request, or call to a helper, that matches. */
export async function tripwire(engine: Engine, pattern: RegExp): Promise<Tripwire> {
  let trip: ((pass: () => void) => void) | undefined;
  const tripped = new Promise<() => void>((resolve) => (trip = resolve));
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const upstream = connect({ path: engine.socketPath, allowHalfOpen: true });
    upstream.on('error', () => client.destroy()).pipe(client);
    client.on('error', () => upstream.destroy()).on('close', () => upstream.end());
    client.on('end', () => upstream.end());
    client.on('data', (chunk: Buffer) => {
      const pass = () => void upstream.write(chunk, () => client.resume());
      client.pause();
      if (!trip || !pattern.test(chunk.toString('latin1'))) return pass();
      trip(pass);
      trip = undefined;
    });
  });
  const path = join(tempDir(), 'proxy.sock');
  await once(server.listen(path).unref(), 'listening');
  onCleanup(() => void server.close());
  return { env: { DOCKER_HOST: `unix://${path}` }, tripped };
}
