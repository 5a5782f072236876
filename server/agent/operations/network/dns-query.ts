import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { isIPv6, SocketAddress } from 'node:net';

/* Node's own resolver lower-cases every name, and Docker's network suffixes and link aliases are case-sensitive. */

export const RecordType = { a: 1, aaaa: 28 } as const;

export interface DnsReply {
  outcome: 'dns' | 'no_such_name' | 'failed' | 'timeout';
  addresses: string[];
}

const HEADER_BYTES = 12;
const RECURSION_DESIRED = 0x0100;
const [NO_ERROR, NO_SUCH_DOMAIN] = [0, 3];
const INTERNET = 1;

export const formatIpv6 = (bytes: Buffer): string =>
  new SocketAddress({ address: bytes.toString('hex').replace(/(.{4})(?!$)/g, '$1:'), family: 'ipv6' }).address;

function encodeQuery(id: number, name: string, type: number): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  [id, RECURSION_DESIRED, 1].forEach((word, index) => header.writeUInt16BE(word, 2 * index));
  const labels = name.split('.').flatMap((label) => [label.length, ...Buffer.from(label, 'latin1')]);
  return Buffer.concat([header, Buffer.from([...labels, 0, 0, type, 0, INTERNET])]);
}

function afterName(packet: Buffer, start: number): number {
  for (let at = start; ;) {
    const length = packet.readUInt8(at);
    // A name ends with an empty label, or with a pointer to an earlier name.
    if (length === 0 || length >= 0xc0) return at + (length === 0 ? 1 : 2);
    at += length + 1;
  }
}

export function decodeReply(packet: Buffer): DnsReply {
  const addresses: string[] = [];
  try {
    const code = packet.readUInt8(3) & 0x0f;
    if (code !== NO_ERROR) return { outcome: code === NO_SUCH_DOMAIN ? 'no_such_name' : 'failed', addresses };
    let at = HEADER_BYTES;
    for (let left = packet.readUInt16BE(4); left > 0; left--) at = afterName(packet, at) + 4;
    for (let left = packet.readUInt16BE(6); left > 0; left--) {
      at = afterName(packet, at);
      const [type, length] = [packet.readUInt16BE(at), packet.readUInt16BE(at + 8)];
      const data = packet.subarray(at + 10, at + 10 + length);
      if (type === RecordType.a && data.length === 4) addresses.push(data.join('.'));
      if (type === RecordType.aaaa && data.length === 16) addresses.push(formatIpv6(data));
      at += 10 + length;
    }
    return { outcome: addresses.length > 0 ? 'dns' : 'no_such_name', addresses };
  } catch {
    // The reply was cut short; the records before the cut still count.
    return { outcome: addresses.length > 0 ? 'dns' : 'failed', addresses };
  }
}

/** One question to one server, over UDP. */
export function queryDns(server: string, name: string, type: number, timeoutMs: number): Promise<DnsReply> {
  const id = randomInt(0x1_00_00);
  const socket = createSocket(isIPv6(server) ? 'udp6' : 'udp4');
  let timer: NodeJS.Timeout;
  return new Promise<DnsReply>((resolve) => {
    const fail = (): void => resolve({ outcome: 'failed', addresses: [] });
    timer = setTimeout(() => setImmediate(resolve, { outcome: 'timeout', addresses: [] }), timeoutMs);
    socket.on('error', fail);
    socket.on('message', (packet) => {
      if (packet.length >= HEADER_BYTES && packet.readUInt16BE(0) === id) resolve(decodeReply(packet));
    });
    socket.on('connect', () => socket.send(encodeQuery(id, name, type), (error) => error && fail()));
    socket.connect(53, server);
  }).finally(() => {
    clearTimeout(timer);
    socket.close();
  });
}
