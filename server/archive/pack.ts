import type { ArchiveFormat } from '@/lib/archive/formats';
import type { VolumeDefinition } from '@/lib/archive/record';
import type { ExportReport } from '@/lib/archive/report';
import { streamFiles, type FileSource } from '../files/access';
import type { Host } from '../host/host';
import { counted, type JobContext } from '../jobs/context';
import { ENCODERS } from './codecs';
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
  async function* tar(): AsyncGenerator<Buffer> {
    if (definition) yield encodeRecord(definition);
    const options = { path, sparse, oneFileSystem: 'bind' in source };
    const found = yield* streamFiles(
      host,
      source,
      ({ agent, root }) => agent.stream('packTar', { root, ...options }, { signal: job.signal }),
      'transfer',
    );
    Object.assign(report, found);
  }
  return { bytes: ENCODERS[format](counted(tar(), job)), report };
}

/** For a progress bar, if a measurement is at hand. */
export const knownSize = (host: Host, volume: string): number | null => host.sizes.get(volume)?.bytes ?? null;
