/** What an operation gets beside its arguments. Arguments and results travel as JSON. */
export interface CallContext {
  /** Aborted when the server cancels the call. */
  signal: AbortSignal;
  /** The bytes that the server sends. It throws if they stop short of their end. */
  input: AsyncIterable<Buffer>;
  /** Sends bytes, waiting while the reader is behind. */
  write: (bytes: Uint8Array) => Promise<void>;
  /** Says that so many more bytes of the work are done. */
  advance: (bytes: number) => void;
}

/** A path, and the directory in the helper that it cannot leave. */
export interface Location {
  root: string;
  path: string;
}
