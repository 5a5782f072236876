import { posix } from 'node:path';
import { MEDIA_TYPES, type ArchiveFormat } from '@/lib/archive/formats';
import type { ExportReport } from '@/lib/archive/report';
import type { ExportQuery } from '@/lib/archive/schemas';
import { baseName, displayPath } from '@/lib/files/path';
import { streamFiles, type FileSource } from '../files/access';
import type { Host } from '../host/host';
import { downloadResponse } from '../http/responses';
import { inBlocks, parallelGzip } from './parallel-gzip';

const ENCODERS: Record<ArchiveFormat, (tar: AsyncIterable<Uint8Array>) => AsyncGenerator<Buffer>> = {
  // Gathering blocks also holds back the archive's end until tar has reported success.
  tar: inBlocks,
  'tar.gz': parallelGzip,
};

export interface ExportWatcher {
  signal?: AbortSignal;
  /** Counts the archive's bytes before compression. */
  onProgress?: (bytesRead: number) => void;
  onReport?: (report: ExportReport) => void;
}

export function exportArchive(
  host: Host,
  source: FileSource,
  { path, format, sparse }: ExportQuery,
  { signal, onProgress, onReport }: ExportWatcher = {},
): AsyncGenerator<Buffer> {
  async function* pack(): AsyncGenerator<Buffer> {
    const options = { path, sparse, oneFileSystem: 'bind' in source };
    const report = yield* streamFiles(
      host,
      source,
      ({ agent, root }) => agent.stream('packTar', { root, ...options }, { signal }),
      'transfer',
    );
    onReport?.(report);
  }
  async function* counted(): AsyncGenerator<Buffer> {
    let bytesRead = 0;
    for await (const chunk of pack()) {
      onProgress?.((bytesRead += chunk.length));
      yield chunk;
    }
  }
  return ENCODERS[format](counted());
}

export function exportResponse(
  host: Host,
  source: FileSource,
  query: ExportQuery,
  signal: AbortSignal,
): Promise<Response> {
  const sourceName = 'volume' in source ? source.volume : posix.basename(source.bind) || 'root';
  const name = [sourceName, displayPath(baseName(query.path))].filter(Boolean).join('-');
  return downloadResponse(exportArchive(host, source, query, { signal }), {
    fileName: `${name}.${query.format}`,
    type: MEDIA_TYPES[query.format],
  });
}
