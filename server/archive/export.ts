import { posix } from 'node:path';
import { StowageError } from '@/lib/api/errors';
import { MEDIA_TYPES } from '@/lib/archive/formats';
import { reportLines, type ExportReport } from '@/lib/archive/report';
import type { ExportQuery } from '@/lib/archive/schemas';
import { baseName, displayPath, pathSegments } from '@/lib/files/path';
import { formatBytes } from '@/lib/format';
import type { Outcome } from '@/lib/jobs/model';
import type { FileSource } from '../files/access';
import type { Host } from '../host/host';
import { downloadResponse } from '../http/responses';
import { whileReading } from '../jobs/guard';
import type { JobContext, Task } from '../jobs/context';
import { runJob } from '../jobs/run';
import { requireDefinition } from '../lifecycle/definition';
import { settings } from '../runtime/settings';
import { saveArchive, type SavedArchive } from './files';
import { handOver } from './hand-over';
import { knownSize, pack } from './pack';

export type ExportRequest = Omit<ExportQuery, 'path'> & { path?: string; stop?: boolean };

export interface Exported extends Outcome, ExportReport {
  /** The containers that could write while it was read. */
  writers: string[];
}

/** Takes an archive's bytes, and says where they went. */
export type Sink<Stored> = (bytes: AsyncIterable<Uint8Array>, job: JobContext) => Promise<Stored & { summary: string }>;

const nameOf = (source: FileSource): string => ('volume' in source ? source.volume : source.bind);

export function exportTask<Stored>(
  host: Host,
  source: FileSource,
  request: ExportRequest,
  sink: Sink<Stored>,
): Task<Exported & Stored> {
  const whole = pathSegments(request.path ?? '/').length === 0;
  const what = whole ? nameOf(source) : `${displayPath(request.path ?? '/')} of ${nameOf(source)}`;
  const volume = 'volume' in source ? source.volume : undefined;
  async function write(job: JobContext, writers: string[]): Promise<Exported & Stored> {
    const definition = volume && whole ? await requireDefinition(host, volume) : undefined;
    job.step(`Exporting ${what}`, definition && knownSize(host, definition.name));
    const { bytes, report } = pack(host, source, { ...request, definition }, job);
    const stored = await sink(bytes, job);
    reportLines(report).forEach(job.note);
    return { ...stored, ...report, writers };
  }
  return {
    kind: 'export',
    title: `Export ${what}`,
    volumes: volume ? [volume] : [],
    run: (job) =>
      volume
        ? whileReading(host, volume, { purpose: 'an export', stop: request.stop }, job, (writers) =>
            write(job, writers),
          )
        : write(job, []),
  };
}

export const exportToFileTask = (
  host: Host,
  volume: string,
  file: string,
  request: ExportRequest,
): Task<Exported & SavedArchive> =>
  exportTask(host, { volume }, request, async (bytes) => {
    const saved = await saveArchive(file, bytes);
    return { ...saved, summary: `Exported ${volume} to ${file} (${formatBytes(saved.bytes)}).` };
  });

/** A download is a job too, so that it can be followed and cancelled, and its warnings can be read afterwards. */
export function exportResponse(
  host: Host,
  source: FileSource,
  request: ExportRequest,
  signal: AbortSignal,
): Promise<Response> {
  if (request.stop && settings.readOnly)
    throw new StowageError(
      403,
      'read_only',
      'This dashboard is read-only, so it stops no container.',
      'Download without stopping.',
    );
  const sourceName = 'volume' in source ? source.volume : posix.basename(source.bind) || 'root';
  const name = [sourceName, displayPath(baseName(request.path ?? '/'))].filter(Boolean).join('-');
  const fileName = `${name}.${request.format}`;
  return new Promise((respond, refuse) => {
    const task = exportTask(host, source, request, async (bytes, job) => {
      const { reader, sent } = handOver(bytes, job.signal);
      // An early failure is the job's, and is answered below.
      downloadResponse(reader, { fileName, type: MEDIA_TYPES[request.format] }).then(respond, () => undefined);
      return { summary: `Sent ${fileName} (${formatBytes(await sent)}).` };
    });
    // A browser shows no reason for a failed download, so even a refusal gets an entry.
    const run: typeof task.run = (job) => (job.step('Starting'), task.run(job));
    runJob(host, { ...task, run }, { signal }).catch(refuse);
  });
}
