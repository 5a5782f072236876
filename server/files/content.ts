import { posix } from 'node:path';
import parseRange from 'range-parser';
import { StowageError } from '@/lib/api/errors';
import { baseName, displayPath } from '@/lib/files/path';
import type { Host } from '../host/host';
import { downloadResponse, errorResponse } from '../http/responses';
import { streamFiles, withFiles, type FileSource } from './access';

const UNSATISFIABLE = -1;

/** A file's bytes, or the one range of them that the request asks for. */
export async function fileResponse(host: Host, source: FileSource, path: string, request: Request): Promise<Response> {
  const { signal } = request;
  const { entry, inode, version } = await withFiles(host, source, ({ agent, root }) =>
    agent.call('statFile', { root, path }, { signal }),
  );
  const ranges = parseRange(entry.size, request.headers.get('range') ?? '', { combine: true });
  if (ranges === UNSATISFIABLE) {
    const error = new StowageError(416, 'bad_range', `The range lies outside the file, which has ${entry.size} bytes.`);
    return errorResponse(error, { 'Content-Range': `bytes */${entry.size}` });
  }
  // HTTP lets a server answer a malformed or multiple range with the whole file.
  const range = typeof ranges !== 'number' && ranges.type === 'bytes' && ranges.length === 1 ? ranges[0] : undefined;
  const [start, length] = range ? [range.start, range.end - range.start + 1] : [0, entry.size];
  const bytes = streamFiles(host, source, ({ agent, root }) =>
    agent.stream('readFile', { root, path, inode, start, length }, { signal }),
  );
  return downloadResponse(bytes, {
    fileName: displayPath(baseName(path)) || ('bind' in source ? posix.basename(source.bind) : source.volume),
    // Never the file's own type: nothing from a volume may run in this origin.
    type: 'application/octet-stream',
    length,
    status: range ? 206 : 200,
    headers: {
      'Accept-Ranges': 'bytes',
      ETag: `"${version}"`,
      ...(range && { 'Content-Range': `bytes ${start}-${range.end}/${entry.size}` }),
    },
  });
}
