import { formatBytes } from '../../format';
import type { Volume } from '../../host/model';
import { volumeUses } from '../../host/relations';
import { databaseMarkedIn } from '../databases';
import { holdsData, placeAt, spotOfVolume } from '../places';
import { predecessors, roleOf } from '../roles';
import { aboutContainer, aboutVolume, rule } from '../rule';

const FRESH_MS = 7 * 24 * 3600_000;

// Unrelated projects call their volumes the same.
const isCommonRole = (role = ''): boolean => /^(data|config|cache|logs?|te?mp|storage|node_modules)$/.test(role);

function areRelated(a: Volume, b: Volume): boolean {
  const [first = '', second = ''] = [a, b].map(({ project, name }) =>
    (project ?? name.split('_')[0] ?? '').replace(/[^a-z]/g, ''),
  );
  return first.includes(second) || second.includes(first);
}

export const freshVolume = rule({
  id: 'fresh-volume',
  title: 'Project on a fresh volume',
  needs: ['places', 'sizes'],
  *check(host, { places, sizes }) {
    const projects = new Set(host.containers.map(({ project }) => project));
    const bytesOf = ({ name }: Volume): number => sizes.get(name) ?? 0;
    for (const { volume, orphans } of predecessors(host)) {
      const current = placeAt(places, spotOfVolume(volume));
      if (!current) continue;
      const isYoung = Date.now() - Date.parse(volume.createdAt ?? '') < FRESH_MS;
      const [orphan] = orphans
        .filter((each) => {
          const old = placeAt(places, spotOfVolume(each));
          // A project that still has containers has not been renamed.
          if (
            !old ||
            !holdsData(old) ||
            (each.project && each.project !== volume.project && projects.has(each.project))
          )
            return false;
          if (!holdsData(current)) return true;
          return (
            isYoung &&
            databaseMarkedIn(old) === databaseMarkedIn(current) &&
            bytesOf(each) > (sizes.get(volume.name) ?? Infinity)
          );
        })
        .sort((a, b) => Number(areRelated(b, volume)) - Number(areRelated(a, volume)) || bytesOf(b) - bytesOf(a));
      if (!orphan) continue;
      const users = new Set(volumeUses(host, volume.name).map(({ container }) => container));
      const role = roleOf(volume);
      yield {
        severity: isCommonRole(role) && !areRelated(orphan, volume) ? 'info' : 'warning',
        about: [aboutVolume(volume), aboutVolume(orphan), ...[...users].map(aboutContainer)],
        key: [volume.name, orphan.name],
        message: `The project ${volume.project} runs on ${volume.name}, which is ${holdsData(current) ? `new and holds ${formatBytes(bytesOf(volume))}` : 'empty'}, while the unused ${orphan.name} has the same role (\`${role}\`) and holds ${sizes.has(orphan.name) ? formatBytes(bytesOf(orphan)) : 'data'}. Renaming a project or its folder does this.`,
        fix: `Look into ${orphan.name} before any prune. If it is the project's data, give \`${role}\` the lines \`name: ${orphan.name}\` and \`external: true\` in the Compose file.`,
      };
    }
  },
});
