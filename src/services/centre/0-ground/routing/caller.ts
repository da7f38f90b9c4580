import { isIPv6 } from 'node:net';
import type { FastifyRequest } from 'fastify';

/**
 * Whom a rate limit counts a request against. Each proxy appends the address that it saw, so only
 * the last `proxies` entries of the header are believed.
 */
export function callerOf({ headers, ip }: FastifyRequest, proxies: number): string {
  const forwarded = String(headers['x-forwarded-for'] ?? '').split(',');
  const address = [...forwarded, ip].at(-1 - proxies)?.trim() || ip;

  return isIPv6(address) && !address.includes('.') ? networkOf(address) : address;
}

/** One household has a whole /64. */
function networkOf(address: string): string {
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const zeros = Array.from({ length: 8 - head.length - tail.length }, () => '0');

  return [...head, ...zeros, ...tail]
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(':');
}
