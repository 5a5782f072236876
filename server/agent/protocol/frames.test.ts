import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeFrame, FrameDecoder, MAX_CALL_ID } from './frames';

const seeded = { seed: 2026, numRuns: 300 };
const frame = fc.record({
  kind: fc.nat(255),
  id: fc.nat(MAX_CALL_ID),
  payload: fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes)),
});

test('frames come out whole however the bytes are cut up', () => {
  fc.assert(
    fc.property(fc.array(frame), fc.infiniteStream(fc.integer({ min: 1, max: 30 })), (frames, lengths) => {
      const decoder = new FrameDecoder();
      const decoded = [];
      let rest = Buffer.concat(frames.map(encodeFrame));
      for (const length of lengths) {
        if (rest.length === 0) break;
        decoded.push(...decoder.push(rest.subarray(0, length)));
        rest = rest.subarray(length);
      }
      expect(decoded).toEqual(frames);
    }),
    seeded,
  );
});

test('noise yields only frames that it holds, or is refused', () => {
  const noise = fc.array(fc.oneof({ arbitrary: fc.constant(0), weight: 3 }, fc.nat(255)), { maxLength: 80 });
  fc.assert(
    fc.property(noise, (list) => {
      const bytes = Buffer.from(list);
      let frames;
      try {
        frames = new FrameDecoder().push(bytes);
      } catch (error) {
        expect(error.message).toMatch(/over the limit/);
        return;
      }
      const encoded = Buffer.concat(frames.map(encodeFrame));
      expect(encoded).toEqual(bytes.subarray(0, encoded.length));
    }),
    seeded,
  );
});
