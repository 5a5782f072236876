import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { AclEntry } from '@/lib/findings/facts';

const ATTRIBUTE = 'system.posix_acl_access';
const RECORD = `SCHILY.xattr.${ATTRIBUTE}=`;
const [VERSION_BYTES, ENTRY_BYTES] = [4, 8];
const KINDS: Record<number, AclEntry['kind']> = { 0x02: 'user', 0x08: 'group' };
const LAST_TAG = 0x20;

/** The named users and groups in an open folder's ACL. Node cannot read extended attributes, but tar can. */
export async function readAcl(folder: number): Promise<AclEntry[]> {
  const flags = ['--create', '--format=posix', '--no-recursion', '--xattrs', `--xattrs-include=${ATTRIBUTE}`];
  const directory = `--directory=/proc/${process.pid}/fd/${folder}`;
  const { stdout } = await promisify(execFile)('tar', [...flags, '--file=-', directory, '.'], { encoding: 'buffer' });
  const start = stdout.indexOf(RECORD);
  const entries: AclEntry[] = [];
  for (
    let at = start + RECORD.length + VERSION_BYTES;
    start >= 0 && stdout.readUInt16LE(at) !== LAST_TAG;
    at += ENTRY_BYTES
  ) {
    const kind = KINDS[stdout.readUInt16LE(at)];
    if (kind) entries.push({ kind, permissions: stdout.readUInt16LE(at + 2), id: stdout.readUInt32LE(at + 4) });
  }
  return entries;
}
