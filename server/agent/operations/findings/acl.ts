import type { AclEntry } from '@/lib/findings/facts';
import { readXattrs } from '../../tar/read-xattrs';

const [VERSION_BYTES, ENTRY_BYTES] = [4, 8];
const KINDS: Record<number, AclEntry['kind']> = { 0x02: 'user', 0x08: 'group' };

/** The named users and groups in an open folder's ACL. */
export async function readAcl(folder: number, signal: AbortSignal): Promise<AclEntry[]> {
  const found = await readXattrs(folder, '.', signal);
  if ('complaints' in found) throw new Error(`Its ACL cannot be read: ${found.complaints.join(' ')}`);
  const acl = Buffer.from(found.xattrs.get('system.posix_acl_access') ?? '', 'latin1');
  const entries: AclEntry[] = [];
  for (let at = VERSION_BYTES; at + ENTRY_BYTES <= acl.length; at += ENTRY_BYTES) {
    const kind = KINDS[acl.readUInt16LE(at)];
    if (kind) entries.push({ kind, permissions: acl.readUInt16LE(at + 2), id: acl.readUInt32LE(at + 4) });
  }
  return entries;
}
