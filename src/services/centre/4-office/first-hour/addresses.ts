import { BlockList, isIP } from 'node:net';
import { z } from 'zod';
import type { Centre } from '../../0-ground/context.ts';

export const faultyAddress = z.object({
  url: z.string(),
  fault: z.enum(['this-computer', 'plain-http', 'private-network']),
  setting: z.string().describe('The setting that changes it.'),
});

type FaultyAddress = z.output<typeof faultyAddress>;

const THIS_COMPUTER = networks('127.0.0.0/8 0.0.0.0/32 ::1/128 ::/128');
const PRIVATE = networks(
  '10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 169.254.0.0/16 100.64.0.0/10 fc00::/7 fe80::/10',
);

const PRIVATE_NAME = /^[^.:]+$|\.(local|lan|internal|home\.arpa)$/;

/** What keeps a tested person's phone from using an address, as far as the address itself tells. */
export function faultOf(url: string): FaultyAddress['fault'] | undefined {
  const { protocol, hostname } = new URL(url);
  const host = hostname.replace(/^\[|\]$|\.$/g, '');
  const isIn = (list: BlockList): boolean => isIP(host) !== 0 && list.check(host, familyOf(host));

  if (/(^|\.)localhost$/.test(host) || isIn(THIS_COMPUTER)) return 'this-computer';
  if (protocol === 'http:') return 'plain-http';

  return isIn(PRIVATE) || PRIVATE_NAME.test(host) ? 'private-network' : undefined;
}

/** Where QR codes lead, if phones cannot follow. */
export function faultyAppAddress({ settings, urls }: Centre): FaultyAddress | null {
  if (settings.originalLinks) return null;

  return settings.appUrl
    ? judged(settings.appUrl, 'centre.appUrl')
    : judged(urls().public, 'publicUrl');
}

/** The same for the links in mails and to the booking page. */
export function faultyPortalAddress({ urls }: Centre): FaultyAddress | null {
  return judged(urls().portal, 'portalUrl');
}

function judged(url: string | undefined, setting: string): FaultyAddress | null {
  const fault = url && faultOf(url);

  return url && fault ? { url, fault, setting } : null;
}

function networks(listed: string): BlockList {
  const list = new BlockList();

  for (const network of listed.split(' ')) {
    const [address = '', bits] = network.split('/');
    list.addSubnet(address, Number(bits), familyOf(address));
  }

  return list;
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}
