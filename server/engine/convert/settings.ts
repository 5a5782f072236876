import { addressesIn, parseEnvironment } from '@/lib/findings/environment';
import type { Settings } from '@/lib/findings/facts';
import { tidyHostPath } from '@/lib/mounts/binds';
import type { ContainerReply } from './replies';

type Privileges = Partial<Record<'GroupAdd' | 'CapAdd' | 'CapDrop', string[] | null>> & { Privileged?: boolean };

const coversOverride = (capabilities?: string[] | null): boolean =>
  (capabilities ?? []).some((name) => /^(ALL|(CAP_)?DAC_OVERRIDE)$/i.test(name));

/** The values of variables end here. */
export function toSettings({ Config, HostConfig }: ContainerReply): Settings {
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
