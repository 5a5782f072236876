import { closeSync, opendirSync, type Stats } from 'node:fs';
import { hasCode, messageOf } from '@/lib/api/errors';
import type { Ownership, Place, PresentPlace } from '@/lib/findings/facts';
import { childOf, pathOf, pinFolder } from '../../fs/descriptors';
import { statChild } from '../../fs/entries';
import { unlessVanished } from '../../fs/errors';
import { withLocated, type Located } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import type { CallContext, Location } from '../../protocol/operation';
import { describeFileSystem } from '../mounts/file-system';
import { readAcl } from './acl';

// A glance costs the same however large the folder is.
const NAMES_READ = 64;
const NAMES_KEPT = 8;
const FOLDERS_ENTERED = 6;
// PostgreSQL 18 keeps its data in 18/docker.
const MARKER_DEPTH = 2;

export interface SurveyRequest {
  places: (Location & { withAcl: boolean })[];
  markers: string[];
}

function glance(folder: number): { names: string[]; folders: string[] } {
  const listing = opendirSync(pathOf(folder), { bufferSize: NAMES_READ });
  const [names, folders]: [string[], string[]] = [[], []];
  try {
    for (let entry = listing.readSync(); entry && names.length < NAMES_READ; entry = listing.readSync()) {
      names.push(entry.name);
      if (entry.isDirectory()) folders.push(entry.name);
    }
  } finally {
    listing.closeSync();
  }
  return { names: names.sort(), folders: folders.sort() };
}

function findMarkers(folder: number, markers: string[], depth: number, { names, folders } = glance(folder)): string[] {
  const here = markers.filter((name) => (names.length < NAMES_READ ? names.includes(name) : statChild(folder, name)));
  if (here.length > 0 || depth === 0) return here;
  return folders.slice(0, FOLDERS_ENTERED).flatMap((name) => {
    const child = unlessVanished(() => pinFolder(childOf(folder, name)));
    if (child === undefined) return [];
    try {
      return unlessVanished(() => findMarkers(child, markers, depth - 1)) ?? [];
    } finally {
      closeSync(child);
    }
  });
}

const ownershipOf = ({ uid, gid, mode }: Stats): Ownership => ({ uid, gid, mode: mode & 0o7777 });

async function describe(
  { fd, stats }: Located,
  markers: string[],
  withAcl: boolean,
  signal: AbortSignal,
): Promise<Omit<PresentPlace, 'fileSystem'>> {
  const ownership = ownershipOf(stats);
  if (!stats.isDirectory())
    return { ...ownership, type: stats.isFile() ? 'file' : 'special', names: [], subfolders: [], markers: [] };
  const contents = glance(fd);
  const subfolders = contents.folders.flatMap((name) => statChild(fd, name) ?? []).map(ownershipOf);
  // An ACL can grant no more than the group's bits show.
  const mayHaveAcl = withAcl && (stats.mode & 0o022) === 0o020;
  return {
    ...ownership,
    type: 'folder',
    names: contents.names.slice(0, NAMES_KEPT),
    subfolders: [...new Map(subfolders.map((each) => [JSON.stringify(each), each])).values()],
    markers: findMarkers(fd, markers, MARKER_DEPTH, contents),
    acl: mayHaveAcl ? await readAcl(fd, signal) : undefined,
  };
}

/** A glance at each of many places. One that cannot be read gives its reason, and does not fail the others. */
export async function surveyPlaces(
  { places, markers }: SurveyRequest,
  { signal }: CallContext,
): Promise<(Place | { error: string })[]> {
  const pacer = new Pacer(signal);
  const fileSystems = new Map<number, PresentPlace['fileSystem']>();
  const results: (Place | { error: string })[] = [];
  for (const location of places) {
    if (pacer.due) await pacer.pause();
    const surveyed = withLocated(location, async (located): Promise<Place> => {
      const id = located.stats.dev;
      const fileSystem = fileSystems.get(id) ?? { ...(await describeFileSystem(location)), id };
      fileSystems.set(id, fileSystem);
      return { ...(await describe(located, markers, location.withAcl, signal)), fileSystem };
    });
    const isMissing = (error: unknown): boolean => hasCode(error, 'no_such_path', 'not_a_folder');
    results.push(
      await surveyed.catch((error: unknown) =>
        isMissing(error) ? { type: 'missing' as const } : { error: messageOf(error) },
      ),
    );
  }
  return results;
}
