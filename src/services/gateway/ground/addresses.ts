import { BlockList, isIP } from 'node:net';

export type AddressTest = (address: string) => boolean;

/** An address, or a range in CIDR notation. */
export function isRange(text: string): boolean {
  const [, address = '', bits = '0'] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];

  return isIP(address) !== 0 && Number(bits) <= widthOf(address);
}

/** An IPv4 range also holds its addresses in their IPv6 spelling, `::ffff:a.b.c.d`. */
export function within(ranges: readonly string[] = []): AddressTest {
  const list = new BlockList();

  for (const range of ranges) {
    const [address = '', bits] = range.split('/');
    list.addSubnet(address, bits ? Number(bits) : widthOf(address), familyOf(address));
  }

  return (address) => isIP(address) !== 0 && list.check(address, familyOf(address));
}

/** IANA's special-purpose blocks that are not globally reachable, and multicast. */
const isSpecial = within([
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16'],
  ...['172.16.0.0/12', '192.0.0.0/24', '192.0.2.0/24', '192.88.99.0/24', '192.168.0.0/16'],
  ...['198.18.0.0/15', '198.51.100.0/24', '203.0.113.0/24', '224.0.0.0/3'],
  ...['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20'],
]);

/** Outside it lie the local ranges, and those that carry an IPv4 address in disguise. */
const isGlobalUnicast = within(['2000::/3']);

export function isPublic(address: string): boolean {
  return (isIP(address) === 4 || isGlobalUnicast(address)) && !isSpecial(address);
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

function widthOf(address: string): number {
  return isIP(address) === 6 ? 128 : 32;
}
