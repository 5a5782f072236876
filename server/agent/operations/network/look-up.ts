import { readFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { fitsDns } from '@/lib/reach/dns-name';
import type { Lookup } from '@/lib/reach/model';
import { queryDns, RecordType, type DnsReply } from './dns-query';
import { addressesInHosts, parseResolvConf, queriesFor } from './resolver-files';

// Docker's resolver may pass the question for the other family on to a server that never answers.
const OTHER_FAMILY_MS = 1500;

const merge = (replies: DnsReply[]): DnsReply => ({
  outcome:
    (['dns', 'timeout', 'failed'] as const).find((each) => replies.some(({ outcome }) => outcome === each)) ??
    'no_such_name',
  addresses: replies.flatMap(({ addresses }) => addresses),
});

async function askServers(servers: string[], name: string, type: number, timeoutMs: number): Promise<DnsReply> {
  const replies: DnsReply[] = [];
  for (const server of servers) {
    const reply = await queryDns(server, name, type, timeoutMs / servers.length);
    if (reply.outcome === 'dns' || reply.outcome === 'no_such_name') return reply;
    replies.push(reply);
  }
  return merge(replies);
}

async function askBothFamilies(servers: string[], name: string, timeoutMs: number): Promise<DnsReply> {
  const ipv4 = askServers(servers, name, RecordType.a, timeoutMs);
  const ipv6 = askServers(servers, name, RecordType.aaaa, timeoutMs);
  const first = await ipv4;
  return merge([
    first,
    await (first.outcome === 'dns' ? Promise.race([ipv6, setTimeout(OTHER_FAMILY_MS, merge([]))]) : ipv6),
  ]);
}

/**
 * Resolves as the container does, from the /etc/hosts and /etc/resolv.conf that the engine shares with a helper in its
 * namespace. The helper's own C library is no guide: its image need not have an nsswitch.conf.
 */
export async function lookUp({ name, timeoutMs }: { name: string; timeoutMs: number }): Promise<Lookup> {
  if (isIP(name)) return { outcome: 'address', addresses: [name], servers: [] };
  const read = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');
  const listed = addressesInHosts(await read('/etc/hosts'), name).sort((a, b) => isIP(a) - isIP(b));
  if (listed.length > 0) return { outcome: 'hosts_file', addresses: listed, servers: [] };
  const config = parseResolvConf(await read('/etc/resolv.conf'));
  const { servers } = config;
  // Asked all at once, so that the search list cannot multiply the wait.
  const pending = queriesFor(name, config)
    .filter(fitsDns)
    .map((query) => askBothFamilies(servers, query, timeoutMs));
  const replies: DnsReply[] = [];
  for (const reply of pending) {
    replies.push(await reply);
    if (merge(replies).outcome === 'dns') break;
  }
  return { ...merge(replies), servers };
}
