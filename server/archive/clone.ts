import { StowageError } from '@/lib/api/errors';
import { compareTrees, describeDifference, type Fingerprints } from '@/lib/archive/compare';
import { reportLines } from '@/lib/archive/report';
import { formatBytes, formatList, pluralize } from '@/lib/format';
import type { Outcome } from '@/lib/jobs/model';
import { labelsUnder } from '@/lib/volumes/labels';
import type { Host } from '../host/host';
import type { JobContext, Task } from '../jobs/context';
import { whileReading, whileWriting } from '../jobs/guard';
import type { Journal } from '../jobs/journal';
import { findDefinition, nameTaken, plainDefinition, requireDefinition } from '../lifecycle/definition';
import { fillVolume, type FillRequest, type Filled } from './fill';
import { fingerprintFolder, fingerprintVolume } from './fingerprints';
import { knownSize, pack } from './pack';

export interface VolumeOnHost {
  host: Host;
  volume: string;
}

export interface CloneOptions {
  /** Stops the source's writers, and whatever runs on a target that is replaced. */
  stop?: boolean;
  /** Decides for the target alone. */
  stopTarget?: boolean;
  replace?: boolean;
  keep?: boolean;
}

export type Cloned = Outcome & Filled & { verified: true };

function requireAlike(source: Fingerprints, copy: Fingerprints, writers: string[]): void {
  const { identical, differences } = compareTrees(source, copy);
  if (identical) return;
  const hint =
    writers.length > 0
      ? `${formatList(writers)} can write to it meanwhile. Let Stowage stop the writers (--stop).`
      : undefined;
  throw new StowageError(
    409,
    'copy_differs',
    'The copy differs from its source, so it was discarded.',
    hint,
    differences.slice(0, 10).map(describeDifference),
  );
}

/** Streams one volume into another. Both engines hash their side afresh before the copy counts. The caller holds both locks. */
export async function transfer(
  source: VolumeOnHost & { writers: string[] },
  target: Pick<FillRequest, 'volume' | 'create' | 'stop' | 'keep'> & { host: Host },
  journal: Journal,
  job: JobContext,
): Promise<Filled> {
  const size = knownSize(source.host, source.volume);
  const { bytes, report } = pack(source.host, { volume: source.volume }, { format: 'tar', sparse: true }, job);
  const reading = bytes[Symbol.asyncIterator]();
  try {
    return await fillVolume(target.host, journal, job, {
      ...target,
      mode: 'replace',
      from: '/',
      contents: () => {
        job.step(`Copying ${source.volume}`, size);
        return { [Symbol.asyncIterator]: () => reading };
      },
      check: async (agent, staged) => {
        reportLines(report).forEach(job.note);
        job.step('Verifying the copy', size);
        const [original, copy] = await Promise.all([
          fingerprintVolume(source.host, source.volume, job),
          fingerprintFolder(agent, staged, { ...job, advance: () => undefined }),
        ]);
        requireAlike(original, copy, source.writers);
      },
    });
  } finally {
    await reading.return?.().catch(() => undefined);
  }
}

/** A new target is always a plain local volume: with the source's driver options it would be the same data, not a copy. */
export function cloneTask(source: VolumeOnHost, target: VolumeOnHost, options: CloneOptions = {}): Task<Cloned> {
  const where = source.host === target.host ? target.volume : `${target.volume} on ${target.host.context}`;
  async function run(job: JobContext): Promise<Cloned> {
    const original = await requireDefinition(source.host, source.volume);
    const sameEngine = (await source.host.engineKey()) === (await target.host.engineKey());
    if (sameEngine && source.volume === target.volume) throw nameTaken(where, 'A clone needs a name of its own.');
    const create = plainDefinition(target.volume, labelsUnder(target.volume, original, sameEngine));
    const filled = await whileWriting(target.host, target.volume, 'a clone', job, async (journal) => {
      const exists = await findDefinition(target.host, target.volume);
      if (exists && !options.replace) throw nameTaken(where, 'Choose another name, or --replace.');
      return whileReading(
        source.host,
        source.volume,
        { purpose: 'a clone', stop: options.stop, quiet: true },
        job,
        (writers) =>
          transfer(
            { ...source, writers },
            { ...target, ...options, stop: options.stopTarget ?? options.stop, create: exists ? undefined : create },
            journal,
            job,
          ),
      );
    });
    const summary = `Cloned ${source.volume} to ${where}, and verified ${pluralize(filled.files, 'file')} (${formatBytes(filled.bytes)}).`;
    const context = source.host === target.host ? undefined : target.host.context;
    return { summary, ...filled, context, verified: true };
  }
  return { kind: 'clone', title: `Clone ${source.volume} to ${where}`, volumes: [source.volume, target.volume], run };
}
