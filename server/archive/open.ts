import { codeOf } from '@/lib/api/errors';
import type { Compression } from '@/lib/archive/formats';
import { maskDefinition, type ArchivePreview, type VolumeRecord } from '@/lib/archive/record';
import { ArchiveTree } from '../tar/archive-tree';
import { ByteReader } from '../tar/byte-reader';
import { BLOCK, emptyArchive } from '../tar/member';
import { readTar } from '../tar/read-tar';
import { DECODERS, detectCompression } from './codecs';
import { decodeRecord } from './record';

// A few megabytes can unpack to terabytes.
const MAX_PREVIEW_TAR_BYTES = 256 * 1024 * 1024;

/** An archive's bytes, from wherever. It can be read once. */
export interface ArchiveSource {
  /** For titles and messages. */
  name: string;
  bytes: AsyncIterable<Uint8Array>;
  size: number | null;
}

export interface OpenArchive {
  compression: Compression;
  record: VolumeRecord | null;
  /** Uncompressed, from its first byte. */
  tar: AsyncIterable<Buffer>;
}

/** Reads as far as the first member before `use` runs, so that most bad archives are refused before anything is touched. */
export async function withArchive<Result>(
  bytes: AsyncIterable<Uint8Array>,
  use: (archive: OpenArchive) => Promise<Result>,
): Promise<Result> {
  const packed = new ByteReader(bytes);
  const head = await packed.read(BLOCK);
  let unpacked = packed;
  try {
    if (head.length === 0) throw emptyArchive();
    const compression = detectCompression(head);
    unpacked = new ByteReader(DECODERS[compression](packed.remainder(head)));
    const seen: Buffer[] = [];
    const remembering = async function* (): AsyncGenerator<Buffer> {
      for (let piece = await unpacked.some(); piece.length > 0; piece = await unpacked.some()) {
        // Only a run of zeros gets this far without a member, and that is refused.
        if (unpacked.position < MAX_PREVIEW_TAR_BYTES / 8) seen.push(piece);
        yield piece;
      }
    };
    const comments: string[] = [];
    await readTar(remembering(), (comment) => comments.push(comment)).next();
    const tar = unpacked.remainder(Buffer.concat(seen));
    return await use({ compression, record: decodeRecord(comments), tar });
  } finally {
    // Not awaited: a source that has stalled closes only when its read returns.
    for (const reader of [unpacked, packed]) reader.close().catch(() => undefined);
  }
}

/** What an archive holds. If `partial`, the bytes are only its beginning. */
export function previewArchive(bytes: AsyncIterable<Uint8Array>, partial: boolean): Promise<ArchivePreview> {
  return withArchive(bytes, async ({ compression, record, tar }) => {
    const tree = new ArchiveTree();
    let complete = !partial;
    async function* bounded(): AsyncGenerator<Buffer> {
      let length = 0;
      for await (const chunk of tar) {
        yield chunk;
        if ((length += chunk.length) <= MAX_PREVIEW_TAR_BYTES) continue;
        complete = false;
        return;
      }
    }
    try {
      for await (const { member } of readTar(bounded())) tree.add(member);
    } catch (error) {
      if (complete || codeOf(error) !== 'archive_cut_short') throw error;
    }
    return { compression, record: record && maskDefinition(record), layout: tree.layout(), complete };
  });
}
