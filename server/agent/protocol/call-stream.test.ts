import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { CallStream, WINDOW_BYTES } from './call-stream';
import { FrameKind } from './frames';

function connectedPair() {
  const traffic = { bytes: 0 };
  const reader = new CallStream((kind, payload) => writer.receive({ kind, id: 1, payload }));
  const writer = new CallStream((kind, payload) => {
    traffic.bytes += payload.length;
    reader.receive({ kind, id: 1, payload });
  });
  return { reader, writer, traffic };
}

test('a writer waits once a window of its bytes is unread', async () => {
  const { reader, writer, traffic } = connectedPair();
  const written = writer.write(Buffer.alloc(3 * WINDOW_BYTES));
  await nextTurn();
  expect(traffic.bytes).toBe(WINDOW_BYTES);

  void written.then(() => reader.receive({ kind: FrameKind.end, id: 1, payload: Buffer.alloc(0) }));
  let received = 0;
  for await (const chunk of reader.read()) received += chunk.length;
  expect(received).toBe(3 * WINDOW_BYTES);
});

test('a failure reaches a writer that is waiting', async () => {
  const { writer } = connectedPair();
  const written = writer.write(Buffer.alloc(2 * WINDOW_BYTES));
  writer.fail(new Error('gone'));
  await expect(written).rejects.toThrow('gone');
});
