import { toStowageError } from '@/lib/api/errors';
import { applyPatch, type HostPatch } from '@/lib/host/live';
import type { HostSnapshot } from '@/lib/host/model';
import type { Engine } from './engine';
import { SERVICES_CHANGED, watchChanges, type Change, type ChangeFeed } from './events';
import { isEmptyPatch, patchBetween, readPatch } from './patches';
import { readSnapshot } from './read';

const FRESH_MS = 10_000;
// Tasks send no events, so after a change they are read again at these intervals, and then left alone.
const TASK_SETTLING_MS = [500, 1000, 2000, 4000, 8000, 16_000];

export interface SnapshotListener {
  onPatch: (patch: HostPatch) => void;
  /** The snapshot can no longer be trusted; a new LiveSnapshot must take over. */
  onLost: () => void;
}

/** The host model, kept current for as long as one connection to the event stream lasts. */
export class LiveSnapshot {
  private changes: Change[] = [];
  // Reads take turns, so an older reply can never overwrite a newer one.
  private reading: Promise<unknown> = Promise.resolve();
  private failure?: Error;
  private feed?: ChangeFeed;
  private settling?: NodeJS.Timeout;
  private snapshot: HostSnapshot;
  private fullyReadAt = Date.now();

  private constructor(
    private readonly engine: Engine,
    private readonly listener: SnapshotListener,
  ) {
    this.snapshot = { engine: engine.info, containers: [], volumes: [], networks: [], services: [] };
  }

  static async open(engine: Engine, listener: SnapshotListener): Promise<LiveSnapshot> {
    const live = new LiveSnapshot(engine, listener);
    await live.enqueue(async () => {
      // Subscribed first, so that nothing falls between the read and the stream.
      live.feed = await watchChanges(engine, (change) => {
        live.note(change);
        if (change.kind === 'services') live.followTasks(TASK_SETTLING_MS);
      });
      live.snapshot = await readSnapshot(engine);
    });
    void live.feed?.ended.then(() => clearTimeout(live.settling)).then(listener.onLost);
    return live;
  }

  /** Includes every event that has arrived so far. */
  async current(): Promise<HostSnapshot> {
    await this.reading;
    return this.snapshot;
  }

  /** As it stands, in step with the patches sent so far. */
  get latest(): HostSnapshot {
    return this.snapshot;
  }

  /** Asks the engine for everything again. */
  async refresh(): Promise<HostSnapshot> {
    this.fullyReadAt = Date.now();
    await this.enqueue(async () => this.apply(patchBetween(this.snapshot, await readSnapshot(this.engine))));
    return this.snapshot;
  }

  refreshIfOld(): void {
    if (Date.now() - this.fullyReadAt > FRESH_MS) this.refresh().catch(() => undefined);
  }

  private followTasks([delay, ...later]: number[]): void {
    clearTimeout(this.settling);
    if (delay === undefined) return;
    this.settling = setTimeout(() => {
      this.note(SERVICES_CHANGED);
      this.followTasks(later);
    }, delay).unref();
  }

  private note(change: Change): void {
    // A burst joins the read that is already waiting its turn.
    if (this.changes.push(change) > 1) return;
    const read = async (): Promise<void> =>
      this.apply(await readPatch(this.engine, this.snapshot, this.changes.splice(0)));
    this.enqueue(read).catch(() => undefined);
  }

  private enqueue(read: () => Promise<void>): Promise<void> {
    // After a failure, those in the queue would each wait for a hung engine in turn.
    const turn = this.reading.then(() => (this.failure ? Promise.reject(this.failure) : read()));
    this.reading = turn.catch((error: unknown) => {
      this.failure ??= toStowageError(error);
      this.feed?.close();
    });
    return turn;
  }

  private apply(patch: HostPatch): void {
    if (isEmptyPatch(patch)) return;
    this.snapshot = applyPatch(this.snapshot, patch);
    this.listener.onPatch(patch);
  }
}
