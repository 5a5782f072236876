import { parseAddress } from './addresses';

const MAX_TARGET = 300;

export function parsePort(text = ''): number | undefined {
  return /^\d{1,5}$/.test(text) && Number(text) >= 1 && Number(text) <= 65_535 ? Number(text) : undefined;
}

/** Reads `name`, `name:port`, an address, or `[IPv6]:port`. */
export function parseTarget(text: string): { to: string; port: number | null } | { problem: string } {
  const target = text.trim();
  if (target.length > MAX_TARGET) return { problem: `a target has at most ${MAX_TARGET} characters` };
  const address = parseAddress(target);
  if (address) return { to: address, port: null };
  if (target.includes('/')) return { problem: 'give a name or an address, such as db:5432, and not a URL' };
  const [, name = target, portText] = /^(.*):([^:]*)$/.exec(target) ?? [];
  const to = parseAddress(name) ?? (/^[\w.-]+$/.test(name) ? name : undefined);
  if (!to) return { problem: 'give an address, or a name of letters, digits, dots, hyphens and underscores' };
  const port = portText === undefined ? null : parsePort(portText);
  return port === undefined ? { problem: 'a port is a whole number from 1 to 65535' } : { to, port };
}
