import { randomBytes } from 'node:crypto';
import { codeOf } from '@/lib/api/errors';
import type { WriteQuery } from '@/lib/files/edits';
import type { WrittenFile } from '@/lib/files/model';
import { parentPath } from '@/lib/files/path';
import type { Host } from '../host/host';
import { describeEntry } from './browse';
import { withEditSession } from './edit-session';

type BodyReader = ReadableStreamDefaultReader<Uint8Array> | undefined;

// Not the body's own iterator: leaving that early would break the connection, and the client would never learn why.
async function* chunksOf(reader: BodyReader): AsyncGenerator<Uint8Array, void> {
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) yield read.value;
}

/** A browser reads no reply until it has sent all of its request. */
async function discardRest(reader: BodyReader): Promise<void> {
  while ((await reader?.read())?.done === false);
}

async function discardDraft(host: Host, volume: string, path: string, id: string): Promise<void> {
  const behindLink = await describeEntry(host, { volume }, path).catch(() => undefined);
  const folder = parentPath(behindLink?.resolved?.path ?? path);
  await withEditSession(host, volume, ({ agent, root }) => agent.call('discardDraft', { root, path: folder, id }));
}

/** Streams a request's body into a file. `If-Match` takes the ETag that reading the file gave. */
export async function writeFile(host: Host, volume: string, query: WriteQuery, request: Request): Promise<WrittenFile> {
  const { headers, signal } = request;
  const declared = headers.get('content-length');
  const write = {
    ...query,
    id: randomBytes(8).toString('hex'),
    length: declared === null ? undefined : Number(declared),
    version: headers.get('if-match')?.replaceAll('"', ''),
  };
  const reader = request.body?.getReader();
  try {
    return await withEditSession(host, volume, ({ agent, root }) =>
      agent.call('writeFile', { ...write, root }, { input: chunksOf(reader), signal }),
    );
  } catch (error) {
    discardRest(reader).catch(() => undefined);
    // If this fails too, the next write to the folder sweeps the draft up.
    if (codeOf(error) === 'helper_stopped')
      await discardDraft(host, volume, query.path, write.id).catch(() => undefined);
    throw error;
  }
}
