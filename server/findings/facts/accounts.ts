import type { Account, Facts } from '@/lib/findings/facts';
import { isRoot, needsAccountFiles, resolveAccount } from '@/lib/findings/permissions';
import { spotOf } from '@/lib/findings/places';
import type { Container } from '@/lib/host/model';
import { readContainerText } from '../../engine/container-facts';
import { containerItem, type Look } from '../look';
import { bindSourcesExist, isOffLimits } from './bind-survey';

async function readAccount(look: Look, container: Container, extraGroups: string[]): Promise<Account | Error> {
  const tables: string[] = [];
  if (needsAccountFiles(container.user, extraGroups)) {
    // Asked now and not from memory, because the engine would create what has gone missing since.
    const binds = container.mounts
      .filter(({ type, source }) => type === 'bind' && !isOffLimits(look.snapshot, source))
      .map(({ source }) => source);
    if (!(await bindSourcesExist(look.host, binds)))
      return new Error('Reading its user would create a missing bind source.');
    const engine = await look.host.engine();
    for (const path of ['/etc/passwd', '/etc/group']) tables.push(await readContainerText(engine, container.id, path));
  }
  return resolveAccount(container.user, extraGroups, ...tables) ?? new Error('Its user is not in its /etc/passwd.');
}

export async function gatherAccounts(look: Look): Promise<Facts['accounts']> {
  const { snapshot } = look;
  const settings = await look.fact('settings');
  const items = snapshot.containers.flatMap((container) => {
    const own = settings.get(container.id);
    // A volume takes its owner from the image at the first start.
    if (!own || container.startedAt === null || (isRoot(container.user) && own.rootOverrides)) return [];
    const writable = container.mounts.filter((mount) => !mount.readOnly && spotOf(snapshot, mount));
    if (writable.length === 0) return [];
    // For a stopped container, the engine would mount its volumes to read the files.
    const mustWait =
      container.state !== 'running' && needsAccountFiles(container.user, own.extraGroups) && !look.options.thorough;
    const skip = mustWait ? 'It is not running, and reading its user would mount its volumes.' : undefined;
    return [{ ...containerItem(container, 0), stamp: '', freshMs: Infinity, skip, extraGroups: own.extraGroups }];
  });
  return look.ask({
    what: 'write permissions',
    items,
    parallel: 2,
    load: async ([{ container, extraGroups }]) => [await readAccount(look, container, extraGroups)],
  });
}
