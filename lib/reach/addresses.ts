import ipaddr from 'ipaddr.js';

export const isIpv6 = (address: string): boolean => address.includes(':');

/** The address as Docker writes it, or undefined for anything else, such as a name or `10.1`. */
export function parseAddress(text: string): string | undefined {
  if (ipaddr.IPv4.isValidFourPartDecimal(text)) return text;
  const bare = text.replace(/^\[(.*)\]$/, '$1');
  return ipaddr.IPv6.isValid(bare) ? ipaddr.process(bare).toString() : undefined;
}

export const isLoopback = (address: string): boolean => /^127\.\d+\.\d+\.\d+$/.test(address) || address === '::1';

export const isWildcard = (address: string): boolean => address === '0.0.0.0' || address === '::';

export function inSubnet(address: string, cidr: string): boolean {
  if (isIpv6(address) !== isIpv6(cidr) || !ipaddr.isValid(address) || !ipaddr.isValidCIDR(cidr)) return false;
  return ipaddr.parse(address).match(ipaddr.parseCIDR(cidr));
}

const baseOf = (cidr: string): string => cidr.replace(/\/.*/, '');

export const subnetsOverlap = (a: string, b: string): boolean => inSubnet(baseOf(a), b) || inSubnet(baseOf(b), a);

export const withPort = (host: string, port: number | null): string =>
  port === null ? host : `${isIpv6(host) ? `[${host}]` : host}:${port}`;

/** The gateway that Docker picks for a subnet. */
export function firstAddress(cidr: string): string {
  const bytes = ipaddr.parseCIDR(cidr)[0].toByteArray();
  return ipaddr.fromByteArray([...bytes.slice(0, -1), (bytes.at(-1) ?? 0) | 1]).toString();
}
