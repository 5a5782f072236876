import type { FileHandle } from 'node:fs/promises';
import { streamDecoder, type TextEncoding } from '@/lib/files/encoding';
import type { FollowEvent } from '@/lib/files/model';
import { lineStarts } from './line-ends';

const FIRST_BYTES = 64 * 1024;
/** A file that is further ahead than this is caught up with by skipping. */
const MOST_BEHIND_BYTES = 1024 * 1024;
const REMEMBERED_BYTES = 256;

/** Reads what is added to one open file. */
export class Tail {
  private position = 0;
  private lastBytes: Buffer = Buffer.alloc(0);
  private decode: ReturnType<typeof streamDecoder>;

  constructor(
    readonly file: FileHandle,
    readonly inode: number,
    private readonly encoding: TextEncoding,
  ) {
    this.decode = streamDecoder(encoding);
  }

  async *news(isFirstLook = false): AsyncGenerator<FollowEvent, void> {
    // A log that was emptied may have outgrown its old size since, so the size alone does not tell.
    const before = await this.read(this.position - this.lastBytes.length, this.position);
    if (!before.equals(this.lastBytes)) {
      this.restartAt(0);
      yield { type: 'truncated' };
    }
    const { size } = await this.file.stat();
    if (size - this.position > (isFirstLook ? FIRST_BYTES : MOST_BEHIND_BYTES)) yield await this.skipToEnd(size);
    const bytes = await this.read(this.position, size);
    this.position += bytes.length;
    this.lastBytes = Buffer.concat([this.lastBytes, bytes.subarray(-REMEMBERED_BYTES)]).subarray(-REMEMBERED_BYTES);
    // A program that writes on at its old position after a truncation leaves a hole.
    const text = this.decode(bytes).replace(/\0+/g, '');
    if (text !== '' || isFirstLook) yield { type: 'text', text };
  }

  private async skipToEnd(size: number): Promise<FollowEvent> {
    const from = size - FIRST_BYTES - (size % 2);
    const [firstLine = 0] = lineStarts(await this.read(from, from + FIRST_BYTES / 2), this.encoding);
    const bytes = from + firstLine - this.position;
    this.restartAt(from + firstLine);
    return { type: 'skipped', bytes };
  }

  private restartAt(position: number): void {
    this.position = position;
    this.lastBytes = Buffer.alloc(0);
    this.decode = streamDecoder(this.encoding);
  }

  private async read(from: number, to: number): Promise<Buffer> {
    if (to <= from) return Buffer.alloc(0);
    const { buffer, bytesRead } = await this.file.read(Buffer.alloc(to - from), 0, to - from, from);
    return buffer.subarray(0, bytesRead);
  }
}
