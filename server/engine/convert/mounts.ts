import { posix } from 'node:path';
import type { Mount } from '@/lib/host/model';
import type { ContainerReply, MountReply, MountRequest } from './replies';

const tidy = (path: string): string => posix.resolve('/', path);

function tmpfsOptions({ TmpfsOptions: { SizeBytes, Mode } = {} }: MountRequest): string {
  return [...(SizeBytes ? [`size=${SizeBytes}`] : []), ...(Mode ? [`mode=${Mode.toString(8)}`] : [])].join(',');
}

type FullRequest = MountRequest & { Source?: string; BindOptions?: { NonRecursive?: boolean } };

/** The flags of the `-v` that made a mount. The reply's own `Mode` has a "z" that nobody asked for. */
function bindFlags(binds: string[], destination: string): string[] | undefined {
  for (const parts of binds.map((bind) => bind.split(':'))) {
    // From the end, because a Windows source has a colon of its own.
    const flags = parts.at(-1)?.startsWith('/') ? '' : parts.pop();
    if (parts.length > 1 && tidy(parts.at(-1) ?? '') === destination) return flags?.split(',');
  }
  return undefined;
}

function toMount(reply: MountReply, { Binds, Mounts }: Partial<ContainerReply['HostConfig']>): Mount {
  const destination = tidy(reply.Destination);
  const request: FullRequest | undefined = Mounts?.find(({ Target }) => tidy(Target) === destination);
  const given = bindFlags(Binds ?? [], destination);
  const [bound, flags] = [given !== undefined, given ?? []];
  return {
    type: reply.Type,
    source: reply.Name || reply.Source || '',
    destination,
    readOnly: !reply.RW,
    subpath: request?.VolumeOptions?.Subpath || request?.ImageOptions?.Subpath || null,
    propagation: reply.Propagation || null,
    selinuxLabel: flags.find((flag) => flag === 'z' || flag === 'Z') ?? null,
    noCopy: request?.VolumeOptions?.NoCopy ?? flags.includes('nocopy'),
    tmpfsOptions: request?.Type === 'tmpfs' ? tmpfsOptions(request) : null,
    declared: request !== undefined || bound,
    sourceGiven: Boolean(request?.Source) || bound,
    nonRecursive: request?.BindOptions?.NonRecursive ?? false,
  };
}

function toTmpfs(destination: string, options: string): Mount {
  const reply = { Type: 'tmpfs', Destination: destination, RW: !options.split(',').includes('ro') };
  return { ...toMount(reply, {}), tmpfsOptions: options, declared: true };
}

export function toMounts({ Mounts, HostConfig }: ContainerReply): Mount[] {
  // `--tmpfs` mounts are missing from `Mounts`.
  const mounts = [
    ...(Mounts ?? []).map((mount) => toMount(mount, HostConfig)),
    ...Object.entries(HostConfig.Tmpfs ?? {}).map(([destination, options]) => toTmpfs(destination, options)),
  ];
  return mounts.sort((a, b) => (a.destination < b.destination ? -1 : 1));
}
