import { codeOf, StowageError } from '@/lib/api/errors';
import type { Engine } from '../engine/engine';
import { removeAbandonedHelpers, type HelperSpec } from '../engine/helper-containers';
import { finishBeforeExit, shutdownSignal } from '../runtime/shutdown';
import type { AgentClient } from './agent-client';
import { provideHelperImage, type ImageProgress } from './image';
import { launchHelper, type Helper } from './launch';

const MAX_HELPERS = 16;

export interface Lease {
  agent: AgentClient;
  release: () => Promise<void>;
}

interface Kept {
  helper: Promise<Helper>;
  users: number;
  idleTimer?: NodeJS.Timeout;
}

/** The helper containers of one host. */
export class Helpers {
  private image?: Promise<string>;
  private count = 0;
  private readonly running = new Set<Helper>();
  private readonly kept = new Map<string, Kept>();
  private readonly retiring = new Map<string, Promise<void>>();

  constructor(
    private readonly engine: () => Promise<Engine>,
    private readonly reportImage: ImageProgress,
  ) {
    shutdownSignal.addEventListener('abort', () => this.running.forEach((helper) => void helper.close()));
  }

  /** A helper for one piece of work. `release` returns once it is gone. */
  async exclusive(spec: HelperSpec): Promise<Lease> {
    const { agent, close } = await this.start(spec);
    return { agent, release: close };
  }

  /** Runs `use` with a helper of its own. */
  async using<Result>(spec: HelperSpec, use: (agent: AgentClient) => Promise<Result>): Promise<Result> {
    const { agent, release } = await this.exclusive(spec);
    return use(agent).finally(release);
  }

  /** A helper that everyone with the same key shares, and that stays for `lingerMs` after its last use. */
  async shared(key: string, spec: HelperSpec, lingerMs: number): Promise<Lease> {
    const kept = this.kept.get(key) ?? { helper: this.start(spec), users: 0 };
    this.kept.set(key, kept);
    clearTimeout(kept.idleTimer);
    kept.users++;
    const helper = await kept.helper.catch((error: unknown) => {
      this.forget(key, kept);
      throw error;
    });
    if (!helper.agent.alive) {
      void this.retire(key, kept);
      return this.shared(key, spec, lingerMs);
    }
    const release = (): Promise<void> => {
      if (--kept.users === 0) kept.idleTimer = setTimeout(() => void this.retire(key, kept), lingerMs).unref();
      return Promise.resolve();
    };
    return { agent: helper.agent, release };
  }

  /** Ends a shared helper now, so that it holds nothing. */
  async dismiss(key: string): Promise<void> {
    const kept = this.kept.get(key);
    await Promise.all([this.retiring.get(key), kept && this.retire(key, kept)]);
  }

  private forget(key: string, kept: Kept): void {
    if (this.kept.get(key) === kept) this.kept.delete(key);
  }

  private async retire(key: string, kept: Kept): Promise<void> {
    this.forget(key, kept);
    const gone = kept.helper.then(({ close }) => close()).catch(() => undefined);
    this.retiring.set(key, gone);
    await gone;
    if (this.retiring.get(key) === gone) this.retiring.delete(key);
  }

  private async start(spec: HelperSpec): Promise<Helper> {
    if (this.count >= MAX_HELPERS) {
      throw new StowageError(
        429,
        'too_many_helpers',
        `${MAX_HELPERS} helpers are at work already.`,
        'Try again shortly.',
      );
    }
    this.count++;
    const launched = await this.launch(spec).catch((error: unknown) => {
      this.count--;
      throw error;
    });
    const close = (): Promise<void> => {
      if (this.running.delete(helper)) this.count--;
      return launched.close();
    };
    const helper = { agent: launched.agent, close };
    this.running.add(helper);
    if (shutdownSignal.aborted) void close();
    return helper;
  }

  private async launch(spec: HelperSpec, mayRetry = true): Promise<Helper> {
    const engine = await this.engine();
    const providing = (this.image ??= removeAbandonedHelpers(engine).then(() =>
      provideHelperImage(engine, this.reportImage),
    ));
    const image = await providing.catch((error: unknown) => {
      this.image = undefined;
      throw error;
    });
    shutdownSignal.throwIfAborted();
    try {
      return await finishBeforeExit(launchHelper(engine, image, spec));
    } catch (error) {
      if (!mayRetry || codeOf(error) !== 'not_found') throw error;
      // `docker image prune --all` takes the helper image like any other.
      if (this.image === providing) this.image = undefined;
      return this.launch(spec, false);
    }
  }
}
