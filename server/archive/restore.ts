import { StowageError } from '@/lib/api/errors';
import { rootPath } from '@/lib/archive/layout';
import { describeDriver, type VolumeDefinition, type VolumeRecord } from '@/lib/archive/record';
import type { RestoreMode } from '@/lib/archive/schemas';
import { displayPath } from '@/lib/files/path';
import { formatBytes, pluralize } from '@/lib/format';
import { MASK } from '@/lib/host/secrets';
import type { Outcome } from '@/lib/jobs/model';
import { labelsUnder } from '@/lib/volumes/labels';
import type { Host } from '../host/host';
import { counted, type JobContext, type Task } from '../jobs/context';
import { whileWriting } from '../jobs/guard';
import { findDefinition, nameTaken, plainDefinition } from '../lifecycle/definition';
import { fillVolume, type Filled } from './fill';
import { withArchive, type ArchiveSource } from './open';

export interface RestoreRequest {
  volume: string;
  /** `new` refuses a volume that exists. The others create one that does not. */
  mode: RestoreMode;
  stop?: boolean;
  /** Whether what is replaced goes to the trash first; it does unless this is false. */
  keep?: boolean;
  from?: string;
  /** The user has seen the archive's driver and options, and wants them for the new volume. */
  acceptDriver?: boolean;
}

export type Restored = Outcome & Filled;

function definitionFrom(
  record: VolumeRecord | null,
  { volume, acceptDriver }: RestoreRequest,
  job: JobContext,
): VolumeDefinition {
  const plain = plainDefinition(volume, record ? labelsUnder(volume, record) : {});
  if (!record || describeDriver(record) === plain.driver) return plain;
  if (!acceptDriver) {
    job.note(
      `The archive records the driver ${describeDriver(record)}. That was not accepted (--accept-driver), so ${volume} is a plain local volume.`,
    );
    return plain;
  }
  if (Object.values(record.options).some((value) => value.includes(MASK))) {
    const hint = 'Create the volume with its options yourself, then restore into it.';
    throw new StowageError(
      422,
      'needs_password',
      "The archive's driver options need a password, which no archive holds.",
      hint,
    );
  }
  return { ...plain, driver: record.driver, options: record.options };
}

export function restoreTask(host: Host, source: ArchiveSource, request: RestoreRequest): Task<Restored> {
  const { volume, mode } = request;
  return {
    kind: 'restore',
    title: `Restore ${volume} from ${source.name}`,
    volumes: [volume],
    run: (job) =>
      whileWriting(host, volume, 'a restore', job, async (journal) => {
        const exists = await findDefinition(host, volume);
        if (exists && mode === 'new') throw nameTaken(volume, 'Choose --replace or --merge, or another name.');
        const filled = await withArchive(counted(source.bytes, job), ({ record, tar }) =>
          fillVolume(host, journal, job, {
            ...request,
            from: rootPath(request.from),
            create: exists ? undefined : definitionFrom(record, request, job),
            contents: () => {
              job.step(`Unpacking into ${volume}`, source.size);
              return tar;
            },
          }),
        );
        if (request.from === undefined && filled.from !== '/')
          job.note(`The archive's ${displayPath(filled.from)} was taken as the volume's root.`);
        const verb = mode === 'merge' && exists ? 'Merged' : 'Restored';
        return {
          summary: `${verb} ${pluralize(filled.files, 'file')} (${formatBytes(filled.bytes)}) into ${volume}.`,
          ...filled,
        };
      }),
  };
}
