import { formatBytes, formatCount } from '../../format';
import { groupBy } from '../../group';
import type { PresentPlace } from '../facts';
import type { Severity } from '../model';
import { allMounts, describeSource, placeAt, spotOf, spotOfVolume } from '../places';
import { aboutMount, aboutVolume, rule } from '../rule';

/** A small share of a huge disk is still plenty, so both the share and the amount must be low. */
function severityOf(free: number, total: number, plenty: number): Severity | undefined {
  if (free < total * 0.02 && free < plenty / 10) return 'critical';
  return free < total * 0.1 && free < plenty ? 'warning' : undefined;
}

function shortages({
  freeBytes,
  totalBytes,
  freeInodes,
  totalInodes,
}: PresentPlace['fileSystem']): { of: string; severity?: Severity; left: string; fix: string }[] {
  return [
    {
      of: 'space',
      severity: severityOf(freeBytes, totalBytes, 10e9),
      left: `${formatBytes(freeBytes)} of ${formatBytes(totalBytes)} free. Writes fail once it is full`,
      fix: 'Delete what is not needed, or enlarge the file system. `stowage prune` lists unused volumes.',
    },
    {
      of: 'inodes',
      severity: severityOf(freeInodes ?? 0, totalInodes ?? 0, 1e6),
      left: `${formatCount(freeInodes ?? 0)} of ${formatCount(totalInodes ?? 0)} inodes free. Without one, no file can be created, however much space is left`,
      fix: 'Look for folders with very many small files, such as caches and sessions, and delete those.',
    },
  ];
}

export const lowSpace = rule({
  id: 'low-space',
  title: 'File system nearly full',
  needs: ['places'],
  *check(host, { places }) {
    const users = [
      ...host.volumes.map((volume) => ({
        spot: spotOfVolume(volume),
        about: [aboutVolume(volume)],
        name: `the volume ${volume.name}`,
      })),
      // What is only read may well be full, like any squashfs.
      ...allMounts(host)
        .filter(({ mount }) => !mount.readOnly)
        .map(({ container, mount }) => ({
          spot: spotOf(host, mount),
          about: aboutMount(container, mount),
          name: describeSource(mount),
        })),
    ].flatMap(({ spot, ...user }) => {
      const place = placeAt(places, spot);
      return place && place.type !== 'special' ? [{ ...user, source: spot?.source, fileSystem: place.fileSystem }] : [];
    });
    for (const sharing of groupBy(users, ({ fileSystem }) => fileSystem.id).values()) {
      const [{ name, fileSystem }] = sharing;
      const others = new Set(sharing.map(({ source }) => source)).size - 1;
      const about = [
        ...new Map(sharing.flatMap((user) => user.about).map((each) => [`${each.kind} ${each.name}`, each])).values(),
      ];
      for (const { of, severity, left, fix } of shortages(fileSystem)) {
        if (!severity) continue;
        const where = `${name}${others > 0 ? ` and ${formatCount(others)} more` : ''}`;
        const key = [of, fileSystem.device ?? '', fileSystem.totalBytes];
        yield { severity, about, key, message: `The file system that holds ${where} has ${left}.`, fix };
      }
    }
  },
});
