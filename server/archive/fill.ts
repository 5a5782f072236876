import { StowageError } from '@/lib/api/errors';
import type { VolumeDefinition } from '@/lib/archive/record';
import type { RestoreMode } from '@/lib/archive/schemas';
import { livesInMemory } from '@/lib/volumes/storage';
import type { Location } from '../agent/protocol/operation';
import { helpersOn } from '../engine/containers';
import { openFiles, type FileAccess } from '../files/access';
import type { AgentClient } from '../helper/agent-client';
import type { Host } from '../host/host';
import type { JobContext } from '../jobs/context';
import type { Journal } from '../jobs/journal';
import { settleVolume } from '../jobs/settle';
import { activeUsers, refuseActiveUsers, stopContainers } from '../jobs/stop';
import { createNewVolume, requireDefinition } from '../lifecycle/definition';
import { keepVolume } from '../trash/keep';
import { newId } from '../jobs/records';

export interface FillRequest {
  volume: string;
  /** Given if the volume is to be made first. */
  create?: VolumeDefinition;
  mode: RestoreMode;
  stop?: boolean;
  keep?: boolean;
  from?: string;
  /** An uncompressed tar stream, asked for when the volume is ready to take it. */
  contents: () => AsyncIterable<Uint8Array>;
  /** Looks at the staged contents before they go in. If it throws, the volume stays as it was. */
  check?: (agent: AgentClient, staged: Location) => Promise<void>;
}

export interface Filled {
  volume: string;
  created: boolean;
  from: string;
  files: number;
  bytes: number;
  /** The safety copy of what was there. */
  trashId?: string;
}

/** Everything that comes before the first write: the volume exists, nothing runs on it, and its contents are safe. */
async function prepare(host: Host, journal: Journal, job: JobContext, request: FillRequest): Promise<void> {
  const { volume, create, mode, stop, keep = true } = request;
  const definition = create ?? (await requireDefinition(host, volume));
  if (livesInMemory(definition))
    throw new StowageError(
      409,
      'volume_in_memory',
      `${volume} is a tmpfs, which would lose the files as soon as they were written.`,
    );
  if (create) {
    job.step(`Creating ${volume}`);
    return createNewVolume(host, create, () => journal.record({ fill: { volume, created: true } }));
  }
  if (stop) await stopContainers(host, await activeUsers(host, volume), journal, job);
  await refuseActiveUsers(host, volume);
  await journal.record({ fill: { volume, created: false, trashId: keep ? newId() : undefined } });
  const id = journal.entry.fill?.trashId;
  if (id) await keepVolume(host, definition, { id, cause: mode === 'merge' ? 'merged' : 'replaced' }, job);
}

async function stageAndSwap(
  host: Host,
  journal: Journal,
  job: JobContext,
  request: FillRequest,
  { agent, root }: FileAccess,
  onStaged: (filled: Filled) => void,
): Promise<void> {
  const { volume, from, check } = request;
  const created = request.create !== undefined;
  // The lock reaches only as far as STOWAGE_HOME does.
  if ((await helpersOn(await host.engine(), volume, 'write')).filter(({ running }) => running).length > 1)
    throw new StowageError(409, 'volume_busy', `Another Stowage is writing to ${volume}.`, 'Wait until it has ended.');
  const { member: rootBefore, empty } = await agent.call('describeRoot', { root });
  if (created && !empty)
    throw new StowageError(
      409,
      'storage_not_empty',
      `The storage behind ${volume} holds data already, and was left as it is.`,
      'Create the volume first, then replace or merge its contents.',
    );
  const merge = request.mode === 'merge' && !created;
  const folder = `.stowage-${journal.entry.id}`;
  await journal.record({ staging: { folder, rootBefore } });
  const staged = await agent.call(
    'stageArchive',
    { root, folder, volume, merge, from },
    { signal: job.signal, input: request.contents() },
  );
  new Set(staged.warnings).forEach((warning) => job.note(warning));
  await check?.(agent, { root, path: `${folder}/new${staged.from}` });
  // An archive that is silent about its top folder must not lock the volume's user out.
  const rootAfter =
    staged.rootImplied && !created && !(empty && rootBefore.uid === 0)
      ? { ...rootBefore, mtime: staged.rootEntry.mtime }
      : staged.rootEntry;
  await refuseActiveUsers(host, volume);
  job.signal.throwIfAborted();
  job.step('Putting the new contents in place');
  await journal.record({ staging: { folder, rootBefore, rootAfter } });
  onStaged({
    volume,
    created,
    from: staged.from,
    files: staged.files,
    bytes: staged.bytes,
    trashId: journal.entry.fill?.trashId,
  });
  await agent.call('swapStaging', { root, folder });
  await settleVolume(host, journal, job.note, { agent, root });
}

/**
 * The one way in which whole contents get into a volume, for a restore, a clone and an undo. The caller holds the
 * volume's lock and a journal, as `whileWriting` gives them. If this throws, the journal's end undoes what was begun.
 */
export async function fillVolume(host: Host, journal: Journal, job: JobContext, request: FillRequest): Promise<Filled> {
  await prepare(host, journal, job, request);
  const access = await openFiles(host, { volume: request.volume }, 'write');
  let filled: Filled | undefined;
  let failure: unknown;
  await stageAndSwap(host, journal, job, request, access, (staged) => (filled = staged)).catch(
    (error: unknown) => (failure = error),
  );
  await access.release();
  // A helper that died in the swap may have got past the commit.
  if (filled && (!failure || (await settleVolume(host, journal, job.note).catch(() => 'old')) === 'new')) return filled;
  throw failure;
}
