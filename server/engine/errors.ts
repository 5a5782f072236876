import { codeOf, hasCode, messageOf, StowageError } from '@/lib/api/errors';
import { maskText } from '@/lib/host/secrets';

const ENGINE_CODES: Record<number, string> = {
  400: 'engine_refused',
  403: 'engine_refused',
  404: 'not_found',
  409: 'conflict',
};

export function withDeadline<Result>(work: Promise<Result>, ms: number): Promise<Result> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    const message = `The engine did not answer within ${ms / 1000} seconds.`;
    timer = setTimeout(
      () => reject(new StowageError(504, 'engine_timeout', message, 'Check that `docker ps` works.')),
      ms,
    );
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** Turns whatever dockerode threw into the engine's own words, which can quote a mount's password. */
export function engineError(error: unknown): StowageError {
  if (error instanceof StowageError) return error;
  if (error instanceof Error && 'statusCode' in error && typeof error.statusCode === 'number') {
    const words = maskText(error.message.replace(/^\(HTTP code \d+\) .*? - /s, '').trim());
    const code = ENGINE_CODES[error.statusCode];
    return new StowageError(code ? error.statusCode : 502, code ?? 'engine_error', `Docker says: ${words}`);
  }
  if (messageOf(error).startsWith('Max redirects'))
    return new StowageError(404, 'not_found', 'Docker has nothing by that name.');
  const message = `The connection to the Docker engine failed (${codeOf(error) ?? messageOf(error)}).`;
  return new StowageError(503, 'no_engine', message, 'Check that the engine is running, then try again.');
}

export async function unlessMissing<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request;
  } catch (error) {
    if (codeOf(error) === 'not_found') return undefined;
    throw error;
  }
}

/** The engine answered, and the answer was no. */
export const isEngineRefusal = (error: unknown): boolean => hasCode(error, 'engine_refused', 'engine_error');
