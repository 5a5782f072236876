import { StowageError } from '@/lib/api/errors';
import { ByteReader } from '../tar/byte-reader';
import { bodyChunks } from '../http/input';
import type { ArchiveSource } from './open';

/** Gives `use` a request's body as an archive. */
export async function withUpload<Result>(
  request: Request,
  use: (source: ArchiveSource) => Promise<Result>,
): Promise<Result> {
  const body = new ByteReader(
    (async function* () {
      yield* bodyChunks(request);
    })(),
  );
  async function* bytes(): AsyncGenerator<Buffer> {
    try {
      for (let piece = await body.some(); piece.length > 0; piece = await body.some()) yield piece;
    } catch {
      throw new StowageError(
        400,
        'upload_broken',
        'The upload broke off before its end.',
        'Keep the page open until it is done.',
      );
    }
  }
  // A browser reads no reply until it has sent everything.
  async function drain(): Promise<void> {
    while ((await body.some()).length > 0);
  }
  try {
    return await use({
      name: 'an uploaded archive',
      bytes: bytes(),
      size: Number(request.headers.get('content-length')) || null,
    });
  } finally {
    drain().catch(() => undefined);
  }
}
