import { randomBytes } from 'node:crypto';
import { codeOf } from '@/lib/api/errors';
import type { WriteQuery } from '@/lib/files/edits';
import type { WrittenFile } from '@/lib/files/model';
import { parentPath } from '@/lib/files/path';
import type { Host } from '../host/host';
import { describeEntry } from './browse';
import { withEditSession } from './edit-session';
import { requestBody } from './request-body';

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
  const { chunks, discardRest } = requestBody(request);
  try {
    return await withEditSession(host, volume, ({ agent, root }) =>
      agent.call('writeFile', { ...write, root }, { input: chunks, signal }),
    );
  } catch (error) {
    discardRest();
    // If this fails too, the next write to the folder sweeps the draft up.
    if (codeOf(error) === 'helper_stopped')
      await discardDraft(host, volume, query.path, write.id).catch(() => undefined);
    throw error;
  }
}
