/*
 * A frame is a kind (1 byte), a call id (3 bytes), a payload length (4 bytes) and the payload. Docker multiplexes a
 * container's stdout and stderr in the same layout, so one decoder serves both layers.
 */
const HEADER_BYTES = 8;
const MAX_PAYLOAD_BYTES = 64 * 1024 * 1024;
export const MAX_CALL_ID = 0xffffff;

export const FrameKind = { call: 1, data: 2, end: 3, credit: 4, cancel: 5, result: 6, error: 7, progress: 8 } as const;

export interface Frame {
  kind: number;
  id: number;
  payload: Buffer;
}

export function encodeFrame({ kind, id, payload }: Frame): Buffer {
  const header = Buffer.allocUnsafe(HEADER_BYTES);
  header.writeUInt8(kind, 0);
  header.writeUIntBE(id, 1, 3);
  header.writeUInt32BE(payload.length, 4);
  return Buffer.concat([header, payload]);
}

export const jsonPayload = (value: unknown): Buffer => Buffer.from(JSON.stringify(value ?? null));

export const parsePayload = (payload: Buffer): unknown => JSON.parse(payload.toString());

export class FrameDecoder {
  private chunks: Buffer[] = [];
  private buffered = 0;
  private header?: Buffer;

  /** Returns the frames that this chunk completes. */
  push(chunk: Buffer): Frame[] {
    this.chunks.push(chunk);
    this.buffered += chunk.length;
    const frames: Frame[] = [];
    while ((this.header ??= this.take(HEADER_BYTES))) {
      const length = this.header.readUInt32BE(4);
      if (length > MAX_PAYLOAD_BYTES) throw new Error(`a frame of ${length} bytes is over the limit`);
      const payload = this.take(length);
      if (!payload) break;
      frames.push({ kind: this.header.readUInt8(0), id: this.header.readUIntBE(1, 3), payload });
      this.header = undefined;
    }
    return frames;
  }

  private take(length: number): Buffer | undefined {
    if (this.buffered < length) return undefined;
    this.buffered -= length;
    const parts: Buffer[] = [];
    for (let missing = length; missing > 0;) {
      const chunk = this.chunks.shift() ?? Buffer.alloc(0);
      if (chunk.length > missing) this.chunks.unshift(chunk.subarray(missing));
      parts.push(chunk.subarray(0, missing));
      missing -= chunk.length;
    }
    return parts.length === 1 ? parts[0] : Buffer.concat(parts);
  }
}
