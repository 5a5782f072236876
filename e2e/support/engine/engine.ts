import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { neutralEnv, output, run, type RunOptions, type RunResult } from '../process';
import { tearDown } from '../scratch';
import { waitFor } from '../wait-for';
import { logFile } from './detach';
import type { Driver, EngineSpec, EngineVersion } from './driver';
import { namespaceDriver } from './namespace-driver';
import { nestedDriver } from './nested-driver';

type Input = Pick<RunOptions, 'input'>;

export const driverFor = (spec: EngineSpec): Driver => (spec.nested ? nestedDriver(spec) : namespaceDriver(spec));

/** A disposable engine. Its state is all in its directory, so any process can hold a handle on it. */
export class Engine {
  readonly version: EngineVersion;
  readonly socketPath: string;
  /** Points the Docker CLI, or Stowage, at this engine. */
  readonly env: { DOCKER_HOST: string; DOCKER_CONFIG: string; PATH: string };
  readonly #spec: EngineSpec;
  readonly #driver: Driver;

  constructor(readonly directory: string) {
    this.#spec = JSON.parse(readFileSync(join(directory, 'engine.json'), 'utf8')) as EngineSpec;
    this.#driver = driverFor(this.#spec);
    this.version = this.#spec.version;
    this.socketPath = join(directory, 'docker.sock');
    this.env = {
      DOCKER_HOST: `unix://${this.socketPath}`,
      DOCKER_CONFIG: join(directory, 'cli'),
      PATH: this.#spec.path,
    };
  }

  /** Runs the Docker CLI and gives its trimmed output; throws if it fails. */
  docker(...args: string[]): Promise<string> {
    return output(['docker', ...args], { env: { ...neutralEnv(), ...this.env } });
  }

  /** Like `docker`, but takes input, and reports a failure instead of throwing. */
  tryDocker(args: string[], { input }: Input = {}): Promise<RunResult> {
    return run(['docker', ...args], { env: { ...neutralEnv(), ...this.env }, input });
  }

  compose(...args: string[]): Promise<string> {
    return this.docker('compose', ...args);
  }

  /** Where a plain local volume is on the engine's host. */
  volumePath(name: string): Promise<string> {
    return this.docker('volume', 'inspect', '--format={{.Mountpoint}}', name);
  }

  /** The ids of Stowage's helper containers. On the shared engine, other test files have some too. */
  async helpers(): Promise<string[]> {
    const ids = await this.docker('ps', '--all', '--quiet', '--filter=label=stowage.helper');
    return ids.split('\n').filter(Boolean);
  }

  /** Runs a command as root on the engine's host, where volumes lie and published ports listen. */
  runInNamespace(command: string[], { input }: Input = {}): Promise<RunResult> {
    return run([...this.#driver.enter, ...command], { env: this.#hostEnv(), input });
  }

  /** Runs a shell script there, with `args` as $1 and on. Gives its trimmed output; throws if it fails. */
  sh(script: string, args: string[] = [], { input }: Input = {}): Promise<string> {
    return output([...this.#driver.enter, 'sh', '-ec', script, 'sh', ...args], { env: this.#hostEnv(), input });
  }

  /** Starts the daemon, with the data that it had, and waits until it answers. */
  async start(): Promise<void> {
    if (await this.#answers()) return;
    await this.#driver.launch();
    try {
      await waitFor(() => this.#answers(), { timeout: 90_000, what: 'dockerd to answer' });
    } catch (cause) {
      throw new Error(`The engine did not start:\n${this.log().slice(-3000)}`, { cause });
    }
  }

  /** Shuts the daemon down in good order, and keeps its data. */
  stop(): Promise<void> {
    return this.#end('TERM');
  }

  /** Ends the daemon as a crash would. Its containers run on until the next start. */
  kill(): Promise<void> {
    return this.#end('KILL');
  }

  /** Signals the daemon: STOP makes it hang, CONT ends that. */
  async signal(name: string): Promise<void> {
    await this.sh('kill -s "$1" "$(cat "$2")"', [name, this.#driver.pidFile]);
  }

  /** Removes the engine with all its containers and data. */
  destroy(): Promise<void> {
    return tearDown(this.directory);
  }

  log(): string {
    return readFileSync(logFile(this.#spec), 'utf8');
  }

  async #end(signal: string): Promise<void> {
    // A zombie has no command line, and nothing may be there to reap it.
    const script = `[ -e "$2" ] || exit 0
      pid=$(cat "$2"); kill -s "$1" "$pid"; kill -s CONT "$pid" 2>/dev/null || true
      while grep -q dockerd "/proc/$pid/cmdline" 2>/dev/null; do sleep 0.05; done
      rm -f "$2"`;
    await this.sh(script, [signal, this.#driver.pidFile]);
  }

  /** A nested engine's host is reached through the user's own Docker, with the user's settings. */
  #hostEnv(): NodeJS.ProcessEnv {
    return this.#spec.nested ? process.env : { ...neutralEnv(), ...this.env };
  }

  #answers(): Promise<boolean> {
    return new Promise((resolve) => {
      const signal = AbortSignal.timeout(10_000);
      get({ socketPath: this.socketPath, path: '/_ping', agent: false, signal }, (response) => {
        resolve(response.resume().statusCode === 200);
      }).on('error', () => {
        resolve(false);
      });
    });
  }
}
