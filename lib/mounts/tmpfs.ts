import type { Mount } from '../host/model';

export const tmpfsOptionList = ({ tmpfsOptions }: Mount): string[] => (tmpfsOptions ?? '').split(',').filter(Boolean);

/** The last one counts, as for the kernel. */
export const tmpfsOption = (mount: Mount, name: string): string | undefined =>
  tmpfsOptionList(mount)
    .findLast((option) => option.startsWith(`${name}=`))
    ?.slice(name.length + 1);

/** Null where no size is set, or where it is a share of the host's memory. */
export function tmpfsBytes(mount: Mount): number | null {
  const [, digits, unit = ''] = /^(\d+)([kmgtpe]?)$/.exec(tmpfsOption(mount, 'size')?.toLowerCase() ?? '') ?? [];
  return digits === undefined ? null : Number(digits) * 1024 ** (unit ? 'kmgtpe'.indexOf(unit) + 1 : 0);
}

/** In powers of 1024, as the size was written. */
export function describeTmpfsSize(mount: Mount): string {
  const bytes = tmpfsBytes(mount);
  if (bytes === null) return `${tmpfsOption(mount, 'size') ?? '50%'} of RAM`;
  if (bytes === 0) return 'no limit';
  const power = Math.min(4, Math.floor(Math.log2(bytes) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${['B', 'KiB', 'MiB', 'GiB', 'TiB'][power]}`;
}
