import pLimit from 'p-limit';
import { codeOf, messageOf } from '@/lib/api/errors';
import type { HostPatch, VolumeSize } from '@/lib/host/live';
import type { HostSnapshot, Volume } from '@/lib/host/model';
import { isPlainVolume } from '@/lib/host/relations';
import { withFiles } from '../files/access';
import type { Host } from '../host/host';

// A few at a time, so that one huge volume does not keep the small ones waiting.
const PARALLEL_WALKS = 3;
const MIN_FRESH_MS = 15_000;
/** A size stays fresh for this many times as long as it took to measure, which bounds the load on the disk. */
const FRESH_FACTOR = 30;
/** A new volume, or one whose container has just started, is usually filled a moment later. */
const SETTLE_MS = 5000;
const RETRY_MS = 2000;
const PUBLISH_EVERY_MS = 100;

/** Volume sizes, measured in the background and only because someone is looking. */
export class VolumeSizes {
  private readonly known = new Map<string, { size: VolumeSize; freshUntil: number }>();
  private readonly pending = new Map<string, Promise<VolumeSize>>();
  private readonly queue = pLimit(PARALLEL_WALKS);
  private readonly unpublished = new Map<string, VolumeSize | null>();
  private readonly unsettled = new Set<string>();
  private publishedAt = 0;

  constructor(private readonly host: Host) {}

  get(name: string): VolumeSize | undefined {
    return this.known.get(name)?.size;
  }

  all(): Record<string, VolumeSize> {
    return Object.fromEntries([...this.known].map(([name, { size }]) => [name, size]));
  }

  /** Leaves out volumes that would have to be mounted: that can hang, and makes them count as in use. */
  measureStale(volumes: Volume[]): void {
    for (const volume of volumes) if (isPlainVolume(volume)) void this.current(volume.name);
  }

  /** Keeps up with a change while a page is open. */
  follow({ volumes, containers }: HostPatch, host: HostSnapshot): void {
    this.measureStale(volumes.changed);
    const mounts = containers.changed.flatMap((container) => container.mounts);
    const touched = new Set([...volumes.changed.map(({ name }) => name), ...mounts.map(({ source }) => source)]);
    for (const volume of host.volumes) {
      if (touched.has(volume.name) && isPlainVolume(volume)) this.measureOnceSettled(volume.name);
    }
  }

  /** The last size while it is fresh, otherwise a new one. */
  async current(name: string): Promise<VolumeSize> {
    const known = this.known.get(name);
    return known && Date.now() < known.freshUntil ? known.size : this.measure(name);
  }

  /** Never throws: a failure is a size of null with its reason. */
  measure(name: string): Promise<VolumeSize> {
    const measuring =
      this.pending.get(name) ?? this.queue(() => this.walk(name)).finally(() => this.pending.delete(name));
    this.pending.set(name, measuring);
    return measuring;
  }

  forget(names: string[]): void {
    for (const name of names) if (this.known.delete(name)) this.announce(name, null);
  }

  private measureOnceSettled(name: string): void {
    if (this.unsettled.has(name)) return;
    this.unsettled.add(name);
    setTimeout(() => {
      this.unsettled.delete(name);
      // A container that keeps restarting must not have a large volume walked over and over.
      const known = this.known.get(name);
      if (known && known.freshUntil - Date.now() <= MIN_FRESH_MS) void this.measure(name);
    }, SETTLE_MS).unref();
  }

  private async walk(name: string): Promise<VolumeSize> {
    let started = Date.now();
    try {
      const { bytes, files, lastWrite } = await withFiles(this.host, { volume: name }, ({ agent, root }) => {
        started = Date.now();
        return agent.call('measure', { root, path: '/' });
      });
      return this.record(
        name,
        { bytes, files, lastWrite },
        Math.max(MIN_FRESH_MS, (Date.now() - started) * FRESH_FACTOR),
      );
    } catch (error) {
      const size = this.record(name, { bytes: null, files: null, lastWrite: null, error: messageOf(error) }, RETRY_MS);
      if (codeOf(error) === 'no_such_volume') this.forget([name]);
      return size;
    }
  }

  private record(name: string, facts: Omit<VolumeSize, 'measuredAt'>, freshMs: number): VolumeSize {
    const size = { ...facts, measuredAt: new Date().toISOString() };
    this.known.set(name, { size, freshUntil: Date.now() + freshMs });
    this.announce(name, size);
    return size;
  }

  // In batches, so that a thousand sizes do not draw the list a thousand times.
  private announce(name: string, size: VolumeSize | null): void {
    if (this.unpublished.size === 0) {
      setTimeout(() => this.publish(), Math.max(0, this.publishedAt + PUBLISH_EVERY_MS - performance.now()));
    }
    this.unpublished.set(name, size);
  }

  private publish(): void {
    this.publishedAt = performance.now();
    this.host.publish({ type: 'sizes', sizes: Object.fromEntries(this.unpublished) });
    this.unpublished.clear();
  }
}
