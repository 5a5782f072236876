import type { ErrorBody } from '../api/errors';
import type { EngineInfo } from '../host/model';

export const DEFAULT_CONTEXT = 'default';

export interface DockerContext {
  name: string;
  description: string;
  /** Null where the usual sockets are tried, or the context cannot be read. */
  address: string | null;
}

/** `GET /api/contexts`, read from files alone. `current` serves a request that names no context. */
export interface ContextList {
  current: string;
  contexts: DockerContext[];
}

/** One line of `GET /api/contexts/status`. */
export type ContextStatus = { name: string; engine: EngineInfo } | { name: string; error: ErrorBody };

/** What to call a host. `default` says nothing, so there the engine's own name serves. */
export const hostTitle = ({ context, hostname }: EngineInfo): string =>
  context === DEFAULT_CONTEXT ? hostname || context : context;
