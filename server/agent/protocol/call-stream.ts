import { FrameKind, jsonPayload, parsePayload, type Frame } from './frames';

/** The most bytes that may be sent and not yet consumed. */
export const WINDOW_BYTES = 4 * 1024 * 1024;
const CHUNK_BYTES = 1024 * 1024;

export type SendFrame = (kind: number, payload?: Buffer) => void;

/**
 * One side of one call's bytes, in both directions. Each call has its own window, so a slow download neither fills
 * memory nor holds up the other calls on the same helper.
 */
export class CallStream {
  private credit = WINDOW_BYTES;
  private consumed = 0;
  private readonly received: Buffer[] = [];
  private ended = false;
  private failure?: Error;
  private waiting: (() => void)[] = [];

  constructor(private readonly sendFrame: SendFrame) {}

  receive({ kind, payload }: Frame): void {
    if (kind === FrameKind.data) this.received.push(payload);
    if (kind === FrameKind.credit) this.credit += Number(parsePayload(payload));
    if (kind === FrameKind.end) this.ended = true;
    this.wake();
  }

  /** Makes every read and write, waiting or to come, throw. */
  fail(error: Error): void {
    this.failure ??= error;
    this.wake();
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let sent = 0; sent < bytes.length; sent += CHUNK_BYTES) {
      await this.until(() => this.credit > 0);
      const length = Math.min(CHUNK_BYTES, bytes.length - sent);
      this.credit -= length;
      this.sendFrame(FrameKind.data, Buffer.from(bytes.buffer, bytes.byteOffset + sent, length));
    }
  }

  async *read(): AsyncGenerator<Buffer, void> {
    for (;;) {
      await this.until(() => this.received.length > 0 || this.ended);
      const chunk = this.received.shift();
      if (!chunk) return;
      this.consumed += chunk.length;
      if (this.consumed >= CHUNK_BYTES) {
        this.sendFrame(FrameKind.credit, jsonPayload(this.consumed));
        this.consumed = 0;
      }
      yield chunk;
    }
  }

  private async until(ready: () => boolean): Promise<void> {
    while (!this.failure && !ready()) await new Promise<void>((resolve) => this.waiting.push(resolve));
    if (this.failure) throw this.failure;
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
