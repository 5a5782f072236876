import { createReadStream } from 'node:fs';
import type { LinePosition } from '@/lib/files/model';
import type { LineQuery } from '@/lib/files/schemas';
import { pathOf } from '../../fs/descriptors';
import { withLocated } from '../../fs/locate';
import type { CallContext, Location } from '../../protocol/operation';
import { lineStarts } from './line-ends';
import { requireFile } from './read-file';

const CHUNK_BYTES = 1024 * 1024;

export function findLine(query: Location & LineQuery, { signal }: CallContext): Promise<LinePosition> {
  return withLocated(query, async (file) => {
    const { size } = requireFile(file);
    const found = { line: 1, offset: 0 };
    if (size === 0) return found;
    let position = 0;
    const chunks = createReadStream(pathOf(file.fd), { end: size - 1, highWaterMark: CHUNK_BYTES, signal });
    for await (const chunk of chunks as AsyncIterable<Buffer>) {
      for (const start of lineStarts(chunk, query.encoding)) {
        if (found.line === query.line || position + start >= size) return found;
        found.line++;
        found.offset = position + start;
      }
      if (found.line === query.line) break;
      position += chunk.length;
    }
    return found;
  });
}
