import { posix } from 'node:path';
import type { Mount } from '@/lib/host/model';
import type { ContainerReply, MountReply, MountRequest } from './replies';

const tidy = (path: string): string => posix.resolve('/', path);

function tmpfsOptions({ TmpfsOptions: { SizeBytes, Mode } = {} }: MountRequest): string {
  return [...(SizeBytes ? [`size=${SizeBytes}`] : []), ...(Mode ? [`mode=${Mode.toString(8)}`] : [])].join(',');
}

function toMount(reply: MountReply, { Binds, Mounts }: Partial<ContainerReply['HostConfig']>): Mount {
  const destination = tidy(reply.Destination);
  const request = Mounts?.find(({ Target }) => tidy(Target) === destination);
  const bound = (Binds ?? []).some((bind) =>
    bind
      .split(':')
      .slice(1)
      .some((part) => tidy(part) === destination),
  );
  // For a `--mount` volume the engine reports a "z" that nobody asked for.
  const flags = request ? [] : (reply.Mode ?? '').split(',');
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
