import { Resolver } from 'node:dns/promises';
import { readFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { codeOf } from '@/lib/api/errors';
import type { Lookup } from '@/lib/reach/model';
import { addressesInHosts, parseResolvConf, queriesFor } from './resolver-files';

// Docker's resolver may pass the question for the other family on to a server that never answers.
const OTHER_FAMILY_MS = 1000;
const ABSENT = ['ENOTFOUND', 'ENODATA', 'EBADNAME'];
const SILENT = ['ETIMEOUT', 'ECANCELLED'];

async function ask(query: string, servers: string[], timeoutMs: number): Promise<Omit<Lookup, 'servers'>> {
  const resolver = new Resolver({ timeout: Math.ceil(timeoutMs / servers.length), tries: 1 });
  resolver.setServers(servers);
  const timers = [setTimeout(() => resolver.cancel(), timeoutMs)];
  const questions = [resolver.resolve4(query), resolver.resolve6(query)];
  Promise.any(questions).then(
    () => timers.push(setTimeout(() => resolver.cancel(), OTHER_FAMILY_MS)),
    () => undefined,
  );
  const answers = await Promise.allSettled(questions);
  setImmediate(() => timers.forEach(clearTimeout));
  const addresses = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  if (addresses.length > 0) return { outcome: 'dns', addresses };
  const codes = answers.map((answer) => (answer.status === 'rejected' ? (codeOf(answer.reason) ?? '') : 'ENODATA'));
  if (codes.some((code) => SILENT.includes(code))) return { outcome: 'timeout', addresses };
  return { outcome: codes.every((code) => ABSENT.includes(code)) ? 'no_such_name' : 'failed', addresses };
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
  const queries = queriesFor(name, config);
  const outcomes = new Set<Lookup['outcome']>();
  // Asked all at once, so that the search list cannot multiply the wait.
  for (const pending of queries.map((query) => ask(query, servers, timeoutMs))) {
    const answer = await pending;
    if (answer.outcome === 'dns') return { ...answer, servers };
    outcomes.add(answer.outcome);
  }
  const outcome = (['timeout', 'failed'] as const).find((each) => outcomes.has(each)) ?? 'no_such_name';
  return { outcome, addresses: [], servers };
}
