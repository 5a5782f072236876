import type { Mount } from '../host/model';
import { block, composeString, indent, mountField, shellWord } from './quoting';
import type { MountRow } from './rows';
import { tmpfsBytes, tmpfsOption, tmpfsOptionList } from './tmpfs';

/** Where a form cannot say all that the mount is, there is a reason in place of code that would make another mount. */
export type Snippet = { code: string } | { code: null; why: string };

export interface Snippets {
  /** `-v`, or `--tmpfs`. */
  short: Snippet;
  mount: Snippet;
  compose: Snippet;
  makesNewVolume: boolean;
}

const cannot = (why: string): Snippet => ({ code: null, why });
const present = (parts: (string | false | null | undefined)[]): string[] =>
  parts.filter((part): part is string => Boolean(part));

/** Null for the default. */
const chosenPropagation = ({ type, propagation }: Mount): string | null =>
  type === 'bind' && propagation !== 'rprivate' ? propagation : null;

const shortFlags = (mount: Mount): string =>
  present([mount.readOnly && 'ro', mount.selinuxLabel, chosenPropagation(mount), mount.noCopy && 'nocopy']).join(',');

function tmpfsSpec(mount: Mount): string {
  const options = new Set([...tmpfsOptionList(mount), ...(mount.readOnly ? ['ro'] : [])]);
  return present([mount.destination, [...options].join(',')]).join(':');
}

/** `--mount` and Compose's long form know only a size in bytes and a mode. */
function tmpfsExtras(mount: Mount): string[] {
  const known = tmpfsBytes(mount)
    ? /^(size=|mode=|(r[ow]|noexec|nosuid|nodev)$)/
    : /^(mode=|(r[ow]|noexec|nosuid|nodev)$)/;
  return tmpfsOptionList(mount).filter((option) => !known.test(option));
}

function asShortFlag(mount: Mount): Snippet {
  const { type, source, destination } = mount;
  if (`${source}${destination}`.includes(':') && type !== 'image')
    return cannot('A path with a colon needs `--mount`.');
  if (type === 'tmpfs') return { code: `--tmpfs ${shellWord(tmpfsSpec(mount))}` };
  if (type !== 'volume' && type !== 'bind') return cannot(`A mount of type ${type} needs \`--mount\`.`);
  if (mount.subpath) return cannot('A subpath needs `--mount`.');
  if (mount.nonRecursive) return cannot('A bind without its submounts needs `--mount`.');
  const flags = shortFlags(mount);
  if (!source && flags) return cannot('An anonymous volume with options needs `--mount`.');
  return { code: `-v ${shellWord(present([source, destination, flags]).join(':'))}` };
}

function asMountFlag(mount: Mount): Snippet {
  const { type, source, destination, subpath } = mount;
  if (mount.selinuxLabel) return cannot('`--mount` cannot relabel for SELinux; use `-v`.');
  const extras = tmpfsExtras(mount);
  if (extras.length > 0) return cannot(`\`--mount\` cannot set \`${extras.join(',')}\`; use \`--tmpfs\`.`);
  const [propagation, size, mode] = [chosenPropagation(mount), tmpfsBytes(mount), tmpfsOption(mount, 'mode')];
  const fields = present([
    `type=${type}`,
    source && `source=${source}`,
    `target=${destination}`,
    mount.readOnly && 'readonly',
    subpath && `${type}-subpath=${subpath}`,
    mount.noCopy && 'volume-nocopy',
    propagation && `bind-propagation=${propagation}`,
    mount.nonRecursive && 'bind-recursive=disabled',
    size !== null && `tmpfs-size=${size}`,
    mode && `tmpfs-mode=${mode}`,
  ]);
  return { code: `--mount ${shellWord(fields.map(mountField).join(','))}` };
}

function composeEntry(mount: Mount): string[] {
  const { type, source, destination, subpath } = mount;
  const [propagation, size, mode] = [chosenPropagation(mount), tmpfsBytes(mount), tmpfsOption(mount, 'mode')];
  const options = present([
    subpath && `subpath: ${composeString(subpath)}`,
    mount.noCopy && 'nocopy: true',
    propagation && `propagation: ${propagation}`,
    mount.nonRecursive && 'recursive: disabled',
    size !== null && `size: ${size}`,
    mode && `mode: 0o${mode}`,
  ]);
  const fields = present([
    source && `source: ${composeString(source)}`,
    `target: ${composeString(destination)}`,
    mount.readOnly && 'read_only: true',
  ]);
  return [`- type: ${type}`, ...indent([...fields, ...block(type, options)])];
}

function composeService(mount: Mount): string[] {
  const { source, destination, selinuxLabel } = mount;
  if (tmpfsExtras(mount).length > 0) return block('tmpfs', [`- ${composeString(tmpfsSpec(mount))}`]);
  if (!selinuxLabel) return block('volumes', composeEntry(mount));
  // The long form has no SELinux label for a volume.
  const flags = shortFlags(mount);
  return block('volumes', [`- ${composeString(`${source}:${destination}:${flags}`)}`]);
}

function asCompose(mount: Mount, service: string): Snippet {
  // As `external`, it is this very volume in any project, and `down -v` spares it.
  const volumes = mount.type === 'volume' && mount.source ? block(mount.source, ['external: true']) : [];
  const services = block(service, composeService(mount));
  return { code: [...block('services', services), ...block('volumes', volumes)].join('\n') };
}

export function snippetsOf({ container, mount: actual, kind, inheritedFrom }: MountRow): Snippets {
  // An anonymous volume is asked for by leaving the source out. Only one that is shared or read-only needs its name.
  const isFresh = kind === 'anonymous' && inheritedFrom === null && !actual.readOnly && !actual.subpath;
  const mount = isFresh ? { ...actual, source: '', selinuxLabel: null } : actual;
  return {
    short: asShortFlag(mount),
    mount: asMountFlag(mount),
    compose: asCompose(mount, container.service ?? container.name),
    makesNewVolume: isFresh,
  };
}
