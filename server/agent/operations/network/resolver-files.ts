import { isIP } from 'node:net';

export interface ResolverConfig {
  servers: string[];
  search: string[];
  ndots: number;
}

const wordsByLine = (text: string): string[][] =>
  text.split('\n').map((line) =>
    line
      .replace(/[#;].*/, '')
      .trim()
      .split(/\s+/),
  );

export function addressesInHosts(hostsFile: string, name: string): string[] {
  const wanted = name.toLowerCase();
  const found = wordsByLine(hostsFile).flatMap(([address = '', ...names]) =>
    isIP(address) && names.some((each) => each.toLowerCase() === wanted) ? address : [],
  );
  return [...new Set(found)];
}

export function parseResolvConf(text: string): ResolverConfig {
  const config: ResolverConfig = { servers: [], search: [], ndots: 1 };
  for (const [keyword, ...values] of wordsByLine(text)) {
    if (keyword === 'nameserver' && values[0] && isIP(values[0])) config.servers.push(values[0]);
    if (keyword === 'search' || keyword === 'domain') config.search = values.filter((domain) => domain !== '.');
    const ndots = keyword === 'options' && values.findLast((option) => /^ndots:\d+$/.test(option));
    if (ndots) config.ndots = Number(ndots.slice('ndots:'.length));
  }
  // As in the C library: at most three servers, and this machine if none is named.
  return { ...config, servers: config.servers.length > 0 ? config.servers.slice(0, 3) : ['127.0.0.1'] };
}

/** The names that a resolver asks for, in its order. */
export function queriesFor(name: string, { search, ndots }: ResolverConfig): string[] {
  if (name.endsWith('.')) return [name.slice(0, -1)];
  const searched = search.map((domain) => `${name}.${domain}`);
  return name.split('.').length - 1 >= ndots ? [name, ...searched] : [...searched, name];
}
