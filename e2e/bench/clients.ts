import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Dashboard, Engine } from '../support';
import { neutralEnv } from '../support/process';
import { check } from './measure';

// Both sides go through node:http with kept-alive connections, so the client costs them the same.
async function send(
  options: RequestOptions,
  body: Iterable<unknown> | AsyncIterable<unknown> = [],
): Promise<IncomingMessage> {
  const outgoing = request(options);
  Readable.from(body).pipe(outgoing);
  const [response] = (await once(outgoing, 'response')) as [IncomingMessage];
  if ((response.statusCode ?? 500) >= 300) throw new Error(`${options.path}: ${await text(response)}`);
  return response;
}

export const askStowage = (
  { port, token }: Dashboard,
  path: string,
  method = 'GET',
  body?: AsyncIterable<unknown> | string[],
) => send({ host: '127.0.0.1', port, path, method, headers: { Authorization: `Bearer ${token}` } }, body);

export const askEngine = ({ socketPath }: Engine, path: string, json?: unknown) =>
  json === undefined
    ? send({ socketPath, path })
    : send({ socketPath, path, method: 'POST', headers: { 'Content-Type': 'application/json' } }, [
        JSON.stringify(json),
      ]);

export const jsonOf = async <Reply>(response: Promise<IncomingMessage>) =>
  JSON.parse(await text(await response)) as Reply;

export async function byteCount(source: Readable | Promise<Readable>): Promise<number> {
  let bytes = 0;
  for await (const chunk of await source) bytes += (chunk as Buffer).length;
  return bytes;
}

/** Runs the Docker CLI and counts what it prints. */
export async function dockerBytes(engine: Engine, ...args: string[]): Promise<number> {
  const child = spawn('docker', args, {
    env: { ...neutralEnv(), ...engine.env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [bytes, [status]] = await Promise.all([byteCount(child.stdout), once(child, 'close')]);
  check(status === 0, `docker ${args.join(' ')} to succeed`);
  return bytes;
}

export async function execInContainer(engine: Engine, container: string, Cmd: string[]): Promise<number> {
  const { Id } = await jsonOf<{ Id: string }>(
    askEngine(engine, `/containers/${container}/exec`, { Cmd, AttachStdout: true }),
  );
  return byteCount(askEngine(engine, `/exec/${Id}/start`, {}));
}
