import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

export type AddressRange = [ipaddr.IPv4 | ipaddr.IPv6, number];

export type Resolver = (hostname: string) => Promise<string[]>;

/** The only part of IPv6 from which public addresses are given out. */
const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3');

/**
 * The addresses that a request to `url` may connect to: public ones over https, and
 * those in `allowed` also over http. Throws if there is none. The caller must connect
 * to these and not to the name, which could resolve to others the next time.
 */
export async function permittedAddresses(
  url: URL,
  allowed: AddressRange[],
  resolve: Resolver,
): Promise<string[]> {
  const isSecure = url.protocol === 'https:';
  const needsHttps = 'The URL must start with https://';
  if (!isSecure && url.protocol !== 'http:') throw new Error(`${needsHttps}.`);
  const host = url.hostname.replace(/^\[(.*)\]$/, '$1');
  const addresses = isIP(host) === 0 ? await resolve(host) : [host];
  const permitted = addresses.filter(
    (address) => isIn(allowed, address) || (isSecure && isPublic(address)),
  );
  if (permitted.length > 0) return permitted;
  throw new Error(
    isSecure
      ? 'The address is not public, and OUTBOUND_ALLOW does not admit it.'
      : `${needsHttps}, unless OUTBOUND_ALLOW admits its address.`,
  );
}

/** Reads CIDR ranges and single addresses, separated by commas. */
export function parseRanges(text: string): AddressRange[] | undefined {
  const ranges = text.split(',').map((entry) => parseRange(entry.trim()));
  return ranges.every((range) => range !== undefined) ? ranges : undefined;
}

function parseRange(text: string): AddressRange | undefined {
  // Node's check comes first, because ipaddr.js reads 010.0.0.1 as octal and 10 as an address.
  const family = isIP(text.replace(/\/\d+$/, ''));
  const cidr = text.includes('/') ? text : `${text}/${family === 4 ? 32 : 128}`;
  if (family === 0 || !ipaddr.isValidCIDR(cidr)) return undefined;
  const range = ipaddr.parseCIDR(cidr);
  // It would never match, since `isIn` compares such addresses as IPv4.
  return range[0].range() === 'ipv4Mapped' ? undefined : range;
}

function isIn(ranges: AddressRange[], address: string): boolean {
  const ip = ipaddr.process(address);
  return ranges.some(
    ([first, bits]) => first.kind() === ip.kind() && ip.match(first, bits),
  );
}

function isPublic(address: string): boolean {
  const ip = ipaddr.parse(address);
  return (
    ip.range() === 'unicast' &&
    (ip instanceof ipaddr.IPv4 || ip.match(GLOBAL_UNICAST))
  );
}
