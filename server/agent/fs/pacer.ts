import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 5;

/** Synchronous file calls are several times faster; pausing between slices lets other calls and a cancel get through. */
export class Pacer {
  private sliceEnd = performance.now() + SLICE_MS;

  constructor(private readonly signal: AbortSignal) {}

  get due(): boolean {
    return performance.now() > this.sliceEnd;
  }

  async pause(): Promise<void> {
    await nextTurn();
    this.signal.throwIfAborted();
    this.sliceEnd = performance.now() + SLICE_MS;
  }
}
