import type { ArchiveFormat } from '@/lib/archive/formats';
import type { VolumeDefinition } from '@/lib/archive/record';
import type { ExportReport } from '@/lib/archive/report';
import { streamFiles, type FileSource } from '../files/access';
import type { Host } from '../host/host';
import { untilAborted, type JobContext } from '../jobs/context';
import { zstd } from './codecs';
import { encodeRecord } from './record';

export interface PackRequest {
  format: ArchiveFormat;
  sparse: boolean;
  path?: string;
  /** Goes into the archive as its record. */
  definition?: VolumeDefinition;
}

export interface Packing {
  bytes: AsyncIterable<Uint8Array>;
  /** Filled in once the bytes have all been read. */
  report: ExportReport;
}

/** Streams a folder as an archive. It takes no lock and stops nothing. */
export function pack(
  host: Host,
  source: FileSource,
  { format, sparse, path = '/', definition }: PackRequest,
  job: JobContext,
): Packing {
  const report: ExportReport = { skippedSockets: [], changed: [], vanished: [] };
  async function* packed(): AsyncGenerator<Buffer> {
    const options = { path, sparse, oneFileSystem: 'bind' in source, gzip: format === 'tar.gz' };
    const call = { signal: job.signal, input: definition ? [encodeRecord(definition)] : [], onAdvance: job.advance };
    const found = yield* streamFiles(
      host,
      source,
      ({ agent, root }) => agent.stream('packTar', { root, ...options }, call),
      'transfer',
    );
    Object.assign(report, found);
  }
  const bytes = untilAborted(packed(), job.signal);
  return { bytes: format === 'tar.zst' ? zstd(bytes) : bytes, report };
}

/** For a progress bar, if a measurement is at hand. */
export const knownSize = (host: Host, volume: string): number | null => host.sizes.get(volume)?.bytes ?? null;
