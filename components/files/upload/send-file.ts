import type { Api } from '@/lib/api/client';
import { StowageError, type ErrorBody } from '@/lib/api/errors';

/** `fetch` reports no progress of an upload. */
export function sendFile(
  api: Api,
  url: string,
  file: File,
  signal: AbortSignal,
  onProgress: (bytes: number) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    const abort = (): void => request.abort();
    request.open('PUT', url);
    request.responseType = 'json';
    request.setRequestHeader('authorization', api.authorization);
    request.upload.onprogress = ({ loaded }) => onProgress(loaded);
    request.onloadend = () => {
      signal.removeEventListener('abort', abort);
      const error = (request.response as { error?: ErrorBody } | null)?.error;
      if (request.status === 200) resolve();
      else if (error) reject(StowageError.fromBody(request.status, error));
      else reject(new StowageError(400, 'not_sent', 'The file could not be read, or Stowage is not answering.'));
    };
    signal.addEventListener('abort', abort);
    request.send(file);
  });
}
