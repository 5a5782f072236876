import { compareTrees, type Comparison } from '@/lib/archive/compare';
import { rootPath } from '@/lib/archive/layout';
import { formatCount, pluralize } from '@/lib/format';
import type { Outcome } from '@/lib/jobs/model';
import type { Host } from '../host/host';
import { counted, type Task } from '../jobs/context';
import { whileReading } from '../jobs/guard';
import { fingerprintArchive, fingerprintVolume } from './fingerprints';
import { withArchive, type ArchiveSource } from './open';
import { knownSize } from './pack';

export interface Verified extends Outcome, Comparison {
  volume: string;
  /** The archive's folder that stood for the volume's root. */
  from: string;
}

function summarise(volume: string, { identical, compared, added, removed, changed }: Comparison): string {
  if (identical) return `${volume} matches the archive in all ${pluralize(compared, 'entry', 'entries')}.`;
  return `${volume} differs from the archive: ${formatCount(added)} added, ${formatCount(removed)} removed, ${formatCount(changed)} changed.`;
}

export const verifyTask = (host: Host, source: ArchiveSource, volume: string, wanted?: string): Task<Verified> => ({
  kind: 'verify',
  title: `Compare ${volume} with ${source.name}`,
  volumes: [volume],
  run: (job) =>
    whileReading(host, volume, { purpose: 'a comparison', quiet: true }, job, async () => {
      job.step('Reading the archive', source.size);
      const { entries, from } = await withArchive(counted(source.bytes, job), ({ tar }) =>
        fingerprintArchive(tar, volume, rootPath(wanted)),
      );
      job.step(`Reading ${volume}`, knownSize(host, volume));
      const comparison = compareTrees(entries, await fingerprintVolume(host, volume, job));
      return { summary: summarise(volume, comparison), volume, from, ...comparison };
    }),
});
