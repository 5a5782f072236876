import { createHash } from 'node:crypto';
import type { Fingerprint } from '@/lib/archive/compare';
import { isAllZero } from './byte-reader';
import type { Member } from './member';

const PAGE_BYTES = 64 * 1024;

/** SHA-256 over the pages that are not all zeros, so that a hole equals stored zeros and costs nothing. */
async function hashContent({ size, extents }: Member, body: AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256').update(`${size}:`);
  const page = Buffer.alloc(Math.min(PAGE_BYTES, size));
  let pageStart = 0;
  const turnPage = (start: number): void => {
    if (!isAllZero(page)) hash.update(`${pageStart}:`).update(page);
    page.fill(0);
    pageStart = start;
  };
  const pending = (extents ?? [[0, size]]).toReversed();
  let [offset, left] = [0, 0];
  for await (const chunk of body) {
    for (let at = 0; at < chunk.length;) {
      if (left === 0) [offset, left] = pending.pop() ?? [offset, Infinity];
      const inPage = offset % PAGE_BYTES;
      if (offset - inPage !== pageStart) turnPage(offset - inPage);
      const copied = chunk.copy(page, inPage, at, Math.min(chunk.length, at + left));
      [at, offset, left] = [at + copied, offset + copied, left - copied];
    }
  }
  turnPage(0);
  return hash.digest('base64');
}

export async function fingerprintOf(member: Member, body: AsyncIterable<Buffer>): Promise<Fingerprint> {
  const { path, type, mode, uid, gid, mtime, size, link, device } = member;
  const content = type === 'file' ? await hashContent(member, body) : link || device.join();
  const xattrs = member.xattrs
    .map((pair) => JSON.stringify(pair))
    .sort()
    .join();
  const xattrHash = xattrs && createHash('sha256').update(xattrs).digest('base64');
  return { path, type, mode, owner: `${uid}:${gid}`, mtime, size, content, xattrs: xattrHash };
}
