import { StowageError } from '@/lib/api/errors';
import { requestBody } from '../files/request-body';
import type { ArchiveSource } from './open';

/** Gives `use` a request's body as an archive. */
export async function withUpload<Result>(
  request: Request,
  use: (source: ArchiveSource) => Promise<Result>,
): Promise<Result> {
  const { chunks, discardRest } = requestBody(request);
  async function* bytes(): AsyncGenerator<Uint8Array> {
    try {
      yield* chunks;
    } catch {
      throw new StowageError(
        400,
        'upload_broken',
        'The upload broke off before its end.',
        'Keep the page open until it is done.',
      );
    }
  }

  try {
    return await use({
      name: 'an uploaded archive',
      bytes: bytes(),
      size: Number(request.headers.get('content-length')) || null,
    });
  } finally {
    discardRest();
  }
}
