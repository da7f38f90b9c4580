import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { BefundError } from '#protocol/lib/errors.ts';
import { isPublic, within } from '../ground/addresses.ts';

const MAX_URL_LENGTH = 2000;

/** Why a callback cannot be made. Subscribers read the message, so it holds no address. */
export class CallbackError extends BefundError<'callback'> {
  constructor(message: string, options?: ErrorOptions) {
    super('callback', message, options);
  }
}

export interface Target {
  url: URL;
  host: string;

  /** The only addresses that may be dialled. Asking for the name again could give others. */
  addresses: [LookupAddress, ...LookupAddress[]];
}

export type Resolver = (host: string) => Promise<LookupAddress[]>;

const askSystem: Resolver = (host) => lookup(host, { all: true });

/** Finds the addresses behind a callback URL that are public or in an allowed range. */
export async function targetOf(
  text: string,
  allowedRanges: readonly string[] | undefined,
  resolve: Resolver = askSystem,
): Promise<Target> {
  const url = text.length <= MAX_URL_LENGTH && URL.canParse(text) ? new URL(text) : undefined;

  if (url?.protocol !== 'https:' || /[?#]/.test(text) || url.username || url.password) {
    throw new CallbackError(
      'The URL must be https, without a query, fragment or user, in 2,000 characters at most.',
    );
  }

  const host = url.hostname.replace(/^\[|\]$/g, '');
  const isAllowed = within(allowedRanges);
  const found = await resolve(host).catch(() => []);
  const [first, ...rest] = found.filter(({ address }) => isPublic(address) || isAllowed(address));

  // One message for both, or it would tell which names exist inside the operator's network.
  if (!first) throw new CallbackError("The URL's host has no public or allowed address.");

  return { url, host, addresses: [first, ...rest] };
}
