import type { HostEvent } from '@/lib/host/live';
import type { HostSnapshot } from '@/lib/host/model';
import { connectEngine } from '../engine/connection/connect';
import type { EngineAddress } from '../engine/connection/contexts';
import { candidateAddresses } from '../engine/connection/discovery';
import type { Engine } from '../engine/engine';
import { engineKey } from '../engine/identity';
import { LiveSnapshot } from '../engine/live-snapshot';
import { Helpers } from '../helper/helpers';
import { VolumeSizes } from '../volumes/sizes';

/** `lost` stays on the server, which tells the page only if the engine does not come straight back. */
export type HostNews = HostEvent | { type: 'lost' };

/** One Docker context: its connection, live model and helpers. Everything connects on first use, and again after a loss. */
export class Host {
  readonly helpers = new Helpers(
    () => this.engine(),
    (progress) => this.publish({ type: 'helper-image', progress: (this.imageProgress = progress) }),
  );
  readonly sizes: VolumeSizes = new VolumeSizes(this);
  imageProgress: string | null = null;

  private readonly listeners = new Set<(news: HostNews) => void>();
  private connection?: Promise<Engine>;
  private model?: Promise<LiveSnapshot>;
  private found?: EngineAddress;

  constructor(readonly context: string) {}

  engine(): Promise<Engine> {
    return (this.connection ??= this.connect().catch((error: unknown) => {
      this.connection = undefined;
      throw error;
    }));
  }

  /** What records in STOWAGE_HOME know this host's engine by. */
  async engineKey(): Promise<string> {
    return engineKey(await this.engine());
  }

  live(): Promise<LiveSnapshot> {
    return (this.model ??= this.follow().catch((error: unknown) => {
      this.disconnect();
      throw error;
    }));
  }

  async snapshot(): Promise<HostSnapshot> {
    return (await this.live()).current();
  }

  /** Read from the engine now. Anything destructive decides on this, never on `snapshot`. */
  async freshSnapshot(): Promise<HostSnapshot> {
    return this.model ? (await this.model).refresh() : this.snapshot();
  }

  subscribe(listener: (news: HostNews) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  publish(news: HostNews): void {
    for (const listener of this.listeners) listener(news);
  }

  private async connect(): Promise<Engine> {
    const engine = await connectEngine(this.found ? [this.found] : candidateAddresses(this.context, process.env));
    // Once an engine has been shown, another socket must never take its place unnoticed.
    this.found = engine.address;
    return engine;
  }

  private async follow(): Promise<LiveSnapshot> {
    return LiveSnapshot.open(await this.engine(), {
      onPatch: (patch) => {
        this.sizes.forget(patch.volumes.removed.concat(patch.volumes.changed.map(({ name }) => name)));
        this.publish({ type: 'patch', patch });
      },
      onLost: () => {
        this.disconnect();
        this.publish({ type: 'lost' });
      },
    });
  }

  // The engine may come back as another version, so the next use negotiates again.
  private disconnect(): void {
    this.connection?.then((engine) => engine.release()).catch(() => undefined);
    this.connection = this.model = undefined;
  }
}
