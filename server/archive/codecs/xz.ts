import xzDecompress from 'xz-decompress';
import { messageOf, StowageError } from '@/lib/api/errors';
import { badArchive, cutShort, damaged } from '../../tar/member';

// XZ_UNSUPPORTED_CHECK, XZ_MEM_ERROR, XZ_MEMLIMIT_ERROR and XZ_OPTIONS_ERROR.
const UNSUPPORTED = /error code [2346]$/;

export async function* unxz(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const source = chunks[Symbol.asyncIterator]();
  const input = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const step = await source.next();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
    },
    { highWaterMark: 0 },
  );
  const output = new xzDecompress.XzReadableStream(input).getReader();
  try {
    for (let step = await output.read(); !step.done; step = await output.read()) yield step.value;
    // A checksum is judged only when its file has been read to the end.
    while (!(await source.next()).done);
  } catch (error) {
    if (error instanceof StowageError) throw error;
    if (UNSUPPORTED.test(messageOf(error)))
      throw badArchive(
        'archive_unsupported',
        'The archive uses xz options that Stowage cannot read.',
        'Unpack it with `xz -d` first.',
      );
    // XZ_BUF_ERROR: the decoder wants more than there is.
    throw /error code 8$/.test(messageOf(error))
      ? cutShort('its xz stream has no end')
      : damaged('its xz stream is corrupt');
  } finally {
    // The library decodes one stream at a time, and this lets the next one start.
    await output.cancel().catch(() => undefined);
  }
}
