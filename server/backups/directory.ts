import { access, constants, mkdir, realpath, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute, join, sep } from 'node:path';
import { messageOf, StowageError } from '@/lib/api/errors';
import { isAlive, thisProcess, type Owner } from '../jobs/owner';
import { homePath, listHome, newId, readRecord } from '../jobs/records';
import { writeFileAtomically } from '../runtime/atomic-file';
import { causeOf } from '../runtime/file-errors';
import { homeFolder } from '../runtime/settings';

const NOT_A_FOLDER = 'it is not a folder';

const unusable = (directory: string, cause: string): StowageError =>
  new StowageError(
    400,
    'bad_directory',
    `Cannot write backups to ${directory}: ${cause}.`,
    'The directory is on the machine that runs Stowage.',
  );

const refuse =
  (directory: string) =>
  (error: unknown): never => {
    throw unusable(directory, causeOf(error, { ENOTDIR: NOT_A_FOLDER, EEXIST: NOT_A_FOLDER }) ?? messageOf(error));
  };

export const defaultDirectory = (): string => join(/* turbopackIgnore: true */ homeFolder(), 'backups');

/** Gives the real path. A schedule does not `create`, or a disk that is not mounted would go unnoticed. */
export async function openDirectory(wanted: string | undefined, create: boolean): Promise<string> {
  const directory = (wanted ?? defaultDirectory()).replace(/^~(?=$|[/\\])/, () => homedir());
  if (!isAbsolute(directory)) throw unusable(directory, 'give its whole path');
  async function open(): Promise<string> {
    if (create) await mkdir(/* turbopackIgnore: true */ directory, { recursive: true, mode: 0o700 });
    await access(/* turbopackIgnore: true */ directory + sep, constants.W_OK);
    return realpath(/* turbopackIgnore: true */ directory);
  }
  return open().catch(refuse(directory));
}

/** `backup-drafts/ID.json`, which lets a later run remove what a killed one left. */
interface DraftFolder {
  version: 1;
  owner: Owner;
  directory: string;
}

const draftFolder = (directory: string, id: string): string =>
  join(/* turbopackIgnore: true */ directory, `.stowage-${id}`);
const markerPath = (id: string): string => homePath('backup-drafts', `${id}.json`);

async function removeDrafts(directory: string, id: string): Promise<void> {
  await rm(draftFolder(directory, id), { recursive: true, force: true });
  await rm(markerPath(id), { force: true });
}

async function sweepDrafts(directory: string): Promise<void> {
  for (const id of listHome('backup-drafts').map((name) => name.replace(/\.json$/, ''))) {
    const marker = readRecord<DraftFolder>(markerPath(id));
    if (marker?.directory === directory && !(await isAlive(marker.owner))) await removeDrafts(directory, id);
  }
}

/** Archives wait in a hidden folder until they are verified, so that none in the directory only looks like a backup. */
export async function withDraftFolder<Result>(
  directory: string,
  use: (folder: string) => Promise<Result>,
): Promise<Result> {
  await sweepDrafts(directory);
  const id = newId();
  const marker: DraftFolder = { version: 1, owner: await thisProcess(), directory };
  await writeFileAtomically(markerPath(id), JSON.stringify(marker));
  try {
    await mkdir(draftFolder(directory, id), { mode: 0o700 }).catch(refuse(directory));
    return await use(draftFolder(directory, id));
  } finally {
    // If this fails, the marker stays for a later sweep.
    await removeDrafts(directory, id).catch(() => undefined);
  }
}
