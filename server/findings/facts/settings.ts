import { addressesIn, parseEnvironment } from '@/lib/findings/environment';
import type { Facts, Settings } from '@/lib/findings/facts';
import { tidyHostPath } from '@/lib/mounts/binds';
import type { ContainerReply } from '../../engine/convert/replies';
import { inspectContainer } from '../../engine/read';
import { containerItem, type Look } from '../look';

type Privileges = Partial<Record<'GroupAdd' | 'CapAdd' | 'CapDrop', string[] | null>> & { Privileged?: boolean };

const coversOverride = (capabilities?: string[] | null): boolean =>
  (capabilities ?? []).some((name) => /^(ALL|(CAP_)?DAC_OVERRIDE)$/i.test(name));

/** The values of variables end here. */
function toSettings({ Config, HostConfig }: ContainerReply): Settings {
  const variables = parseEnvironment(Config.Env ?? []);
  const { GroupAdd, CapAdd, CapDrop, Privileged = false } = HostConfig as Privileges;
  const postgresFolder = variables.get('PGDATA');
  return {
    addresses: addressesIn(variables),
    variableNames: [...variables.keys()],
    postgresFolder: postgresFolder?.startsWith('/') ? tidyHostPath(postgresFolder) : null,
    extraGroups: GroupAdd ?? [],
    rootOverrides: Privileged || coversOverride(CapAdd) || !coversOverride(CapDrop),
  };
}

export const gatherSettings = (look: Look): Promise<Facts['settings']> =>
  look.ask({
    what: 'the environment',
    // None of it can change while a container keeps its id.
    items: look.snapshot.containers.map((container) => ({
      ...containerItem(container, 0),
      stamp: '',
      freshMs: Infinity,
    })),
    parallel: 4,
    async load([{ key }]) {
      const reply = await inspectContainer(await look.host.engine(), key);
      return [reply ? toSettings(reply) : new Error('The container has just been removed.')];
    },
  });
