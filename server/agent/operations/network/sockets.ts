import { readFile } from 'node:fs/promises';
import { endianness } from 'node:os';
import { codeOf } from '@/lib/api/errors';
import type { Listener } from '@/lib/reach/model';
import { formatIpv6 } from './dns-query';

// The kernel's TCP_LISTEN, and TCP_CLOSE, which for UDP means bound and not connected.
const WAITING = { tcp: '0A', udp: '07' };
const DOCKER_DNS = '127.0.0.11';

/** The kernel prints an address as 32-bit words in the machine's byte order. */
function decodeAddress(hex: string): string {
  const bytes = Buffer.from(hex, 'hex');
  if (endianness() === 'LE') bytes.swap32();
  if (bytes.length === 4) return bytes.join('.');
  return formatIpv6(bytes).replace(/^::ffff:(?=\d+\.)/, '');
}

export function parseSockets(table: string, protocol: Listener['protocol']): Listener[] {
  return table.split('\n').flatMap((line) => {
    const [, local = '', , state] = line.trim().split(/\s+/);
    const [address = '', port = ''] = local.split(':');
    return state === WAITING[protocol]
      ? { protocol, address: decodeAddress(address), port: Number.parseInt(port, 16) }
      : [];
  });
}

async function readTable(name: string): Promise<string> {
  try {
    return await readFile(`/proc/net/${name}`, 'latin1');
  } catch (error) {
    // A kernel without IPv6 has no such table.
    if (codeOf(error) === 'ENOENT' && name.endsWith('6')) return '';
    throw error;
  }
}

/** What listens in the helper's network namespace, but for Docker's own resolver. */
export async function listSockets(): Promise<Listener[]> {
  const found = new Map<string, Listener>();
  for (const protocol of ['tcp', 'udp'] as const) {
    for (const listener of parseSockets((await readTable(protocol)) + (await readTable(`${protocol}6`)), protocol)) {
      if (listener.address !== DOCKER_DNS) found.set(JSON.stringify(listener), listener);
    }
  }
  return [...found.values()].sort((a, b) => a.port - b.port);
}
