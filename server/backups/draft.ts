import { readFile, rename, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { StowageError } from '@/lib/api/errors';
import { compareTrees, describeDifference, type Fingerprints } from '@/lib/archive/compare';
import type { ArchiveFormat } from '@/lib/archive/formats';
import { describeDriver } from '@/lib/archive/record';
import { reportLines } from '@/lib/archive/report';
import type { Backup } from '@/lib/backups/model';
import { hostTitle } from '@/lib/contexts/model';
import { formatList } from '@/lib/format';
import { isPlainVolume, volumeProject, volumeWriters } from '@/lib/host/relations';
import { checksumFileOf, saveArchive } from '../archive/files';
import { fingerprintArchive, fingerprintVolume } from '../archive/fingerprints';
import { withArchive } from '../archive/open';
import { knownSize, pack } from '../archive/pack';
import type { Host } from '../host/host';
import { counted, type JobContext } from '../jobs/context';
import { newId } from '../jobs/records';
import { requireDefinition } from '../lifecycle/definition';
import { writeFileAtomically } from '../runtime/atomic-file';
import { addToCatalog } from './catalog';
import { checkedBytes } from './read';

/** An archive that is written, but not verified yet. */
export interface Draft extends Omit<Backup, 'files' | 'verified' | 'scheduleId'> {
  /** The volume as it was, if nothing could change it meanwhile. */
  expected?: Fingerprints;
}

/** Sorts by time, which is UTC. The id keeps apart hosts that share a directory. */
const fileName = (volume: string, createdAt: string, id: string, format: ArchiveFormat): string =>
  `${volume.replace(/^\.|[^\w.-]/g, '_').slice(0, 150)}-${createdAt.replace(/[-:]|\.\d+/g, '')}-${id}.${format}`;

/** The caller holds the volume. */
export async function writeDraft(
  host: Host,
  volume: string,
  { folder, format }: { folder: string; format: ArchiveFormat },
  job: JobContext,
): Promise<Draft> {
  const definition = await requireDefinition(host, volume);
  const before = await host.freshSnapshot();
  const [id, createdAt] = [newId(), new Date().toISOString()];
  job.step(`Backing up ${volume}`, knownSize(host, volume));
  const packing = pack(host, { volume }, { format, sparse: true, definition }, job);
  const path = join(/* turbopackIgnore: true */ folder, fileName(volume, createdAt, id, format));
  const { file, bytes, sha256 } = await saveArchive(path, packing.bytes);
  for (const line of reportLines(packing.report)) job.note(`${volume}: ${line}`);

  const seen = [before, await host.snapshot()].flatMap((snapshot) => volumeWriters(snapshot, volume));
  const writers = [...new Set(seen.map(({ name }) => name))];
  if (writers.length > 0)
    job.note(`Warning: ${formatList(writers)} could write to ${volume} meanwhile, so its backup may be inconsistent.`);
  const model = before.volumes.find(({ name }) => name === volume);
  const facts = { project: model ? volumeProject(before, model) : null, host: hostTitle(before.engine), writers };
  const draft = { id, volume, ...facts, driver: describeDriver(definition), createdAt, file, format, bytes, sha256 };
  // Storage such as NFS can have writers that the engine does not know of.
  if (writers.length > 0 || !model || !isPlainVolume(model)) return draft;
  job.step(`Reading ${volume} again, to verify its backup`, knownSize(host, volume));
  return { ...draft, expected: await fingerprintVolume(host, volume, job) };
}

/** Reads the whole archive back from the disk, as a restore would. */
async function verifyDraft(draft: Draft, job: JobContext): Promise<Pick<Backup, 'files' | 'verified'>> {
  const { volume, expected } = draft;
  job.step(`Verifying the backup of ${volume}`, draft.bytes);
  const { entries } = await withArchive(counted(checkedBytes(draft), job), ({ tar }) =>
    fingerprintArchive(tar, volume, '/'),
  );
  const [difference] = expected ? compareTrees(entries, expected).differences : [];
  if (difference)
    throw new StowageError(
      409,
      'backup_differs',
      `The archive differs from the volume, so it was discarded. Something may have written to it meanwhile: ${describeDifference(difference)}`,
    );
  const files = [...entries.values()].filter(({ type }) => type !== 'directory').length;
  return { files, verified: expected ? 'volume' : 'archive' };
}

/** Verifies a draft, and only then gives it its place in the directory and in the catalog. */
export async function acceptDraft(
  draft: Draft,
  { directory, engine, scheduleId }: { directory: string; engine: string; scheduleId: string | null },
  job: JobContext,
): Promise<Backup> {
  const { expected, ...facts } = draft;
  const file = join(/* turbopackIgnore: true */ directory, basename(draft.file));
  const backup: Backup = { ...facts, ...(await verifyDraft(draft, job)), file, scheduleId };
  const checksum = await readFile(/* turbopackIgnore: true */ checksumFileOf(draft.file), 'utf8');
  await rename(draft.file, file);
  // This also flushes the directory, so the new name is on the disk before any old backup goes.
  await writeFileAtomically(checksumFileOf(file), checksum);
  await addToCatalog({ version: 1, engine, mtimeMs: (await stat(/* turbopackIgnore: true */ file)).mtimeMs, backup });
  return backup;
}
