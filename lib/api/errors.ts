export interface ErrorBody {
  code: string;
  message: string;
  hint?: string;
  /** Further lines of evidence, such as each address that was tried. */
  details?: string[];
}

const BRAND = Symbol.for('stowage.error');

/** A failure that the user can understand. It crosses from the agent to the server to the page unchanged. */
export class StowageError extends Error {
  readonly [BRAND] = true;

  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly hint?: string,
    readonly details?: string[],
  ) {
    super(message);
    this.name = 'StowageError';
  }

  // The CLI and the routes are bundled apart, so one process holds more than one copy of this class.
  static override [Symbol.hasInstance](value: unknown): value is StowageError {
    return value instanceof Error && BRAND in value;
  }

  static fromBody(status: number, { code, message, hint, details }: ErrorBody): StowageError {
    return new StowageError(status, code, message, hint, details);
  }

  get body(): ErrorBody {
    return { code: this.code, message: this.message, hint: this.hint, details: this.details };
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The code of a system error (`ENOENT`) or of a StowageError. */
export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;

export const hasCode = (error: unknown, ...codes: string[]): boolean => codes.includes(codeOf(error) ?? '');

export const cancelled = (): StowageError => new StowageError(499, 'cancelled', 'Cancelled.');

export function toStowageError(error: unknown): StowageError {
  if (error instanceof StowageError) return error;
  // The second is what Next.js aborts a request with when its client leaves.
  if (error instanceof Error && ['AbortError', 'ResponseAborted'].includes(error.name)) return cancelled();
  return new StowageError(500, 'internal', messageOf(error));
}
