export type EngineVersion = 'old' | 'current';

/** All that another process needs to use an engine; kept in its directory as engine.json. */
export interface EngineSpec {
  directory: string;
  version: EngineVersion;
  nested: boolean;
  extraArgs: string[];
  /** Finds dockerd and the Docker CLI. */
  path: string;
}

/** What differs between a dockerd on this machine and one nested in a container. */
export interface Driver {
  /** Makes the place where the daemon runs. */
  create(): Promise<void>;
  /** Starts the daemon without waiting for it. */
  launch(): Promise<void>;
  /** Put before a command, runs it as root on the engine's host, in its network namespace. */
  enter: string[];
  pidFile: string;
}
