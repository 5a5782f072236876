import { crc32, deflateSync } from 'node:zlib';

const width = 640;
const height = 400;

function chunk(type: string, data: Buffer): Buffer {
  const framed = Buffer.alloc(data.length + 12);
  framed.writeUInt32BE(data.length);
  framed.write(type, 4);
  data.copy(framed, 8);
  framed.writeUInt32BE(crc32(framed.subarray(4, -4)), data.length + 8);
  return framed;
}

/** How light a point is, from 0 to 1: a sun in a sky, behind three ridges. */
function lightness(x: number, y: number, seed: number): number {
  for (const ridge of [3, 2, 1]) {
    const top = 170 + ridge * 50 + 24 * Math.sin(x / (50 + ridge * 22) + seed * ridge) + 6 * Math.sin(x / 23 + ridge);
    if (y > top) return 0.56 - ridge * 0.13;
  }
  return Math.hypot(x - 140 - ((seed * 130) % 380), y - 120) < 44 ? 0.98 : 0.66 + (0.3 * y) / height;
}

/** A landscape as a PNG; each seed gives another shape and tint. */
export function picture(seed: number): Buffer {
  const tint = [0, 2, 4].map((phase) => 1.15 + 0.6 * Math.sin(seed * 1.7 + phase));
  // Each row starts with its filter type, which stays 0.
  const stride = 1 + width * 3;
  const rows = Buffer.alloc(stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const light = lightness(x, y, seed);
      tint.forEach((gamma, channel) => (rows[y * stride + 1 + x * 3 + channel] = 255 * light ** gamma));
    }
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
