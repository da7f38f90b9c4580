import { hexToBytes } from '@noble/hashes/utils.js';
import { toBase64Url } from '../lib/base64.ts';
import { encodePayload } from './payload.ts';
import { eventPrefix } from './prefix.ts';
import { readEventCode, SEED_BYTES } from './read.ts';
import { type EventCode, EventCodeError, VENUE_TYPES, type Venue } from './types.ts';
import { checkVenue, MAX_VENUE_TEXT } from './venue.ts';

/** Every code of the original app holds this value. It plays no part in the encryption. */
const PUBLIC_KEY =
  '8302cccc4d79ded43000e7f6319a145d77f35937654a97d2f7d8997df99c9b13' +
  '86f678d22b84538a614e1700e1eadd13cb0f17474d6e803623b6e2b08e3b8ae3' +
  'd3a1f3715672de97a5e7cf8bd4a48f1befcf9de2f6068c99411cf7aa5bb68680';

const LONGEST_DEFAULT_STAY = 24 * 60;

/**
 * Makes the code of a new event or place. Each call draws a new seed, and so makes another venue.
 * With `appUrl` the link opens that installation's app, and without it names the original host.
 *
 * @throws {EventCodeError} when the venue breaks a rule.
 * @example
 * const venue = { description: 'Café Luise', address: 'Markt 1', type: 'food' } as const;
 * const { text } = createEventCode(venue, { appUrl: 'https://befund.example' });
 */
export function createEventCode(venue: Venue, { appUrl }: { appUrl?: string } = {}): EventCode {
  checkVenue(venue, MAX_VENUE_TEXT);

  if (!VENUE_TYPES.includes(venue.type)) {
    throw new EventCodeError('type', `The type is one of: ${VENUE_TYPES.join(', ')}.`);
  }

  if (venue.end && !venue.start) {
    throw new EventCodeError('times', 'An event that has an end needs a start.');
  }

  const stay = venue.defaultStayMinutes ?? 0;
  if (!Number.isInteger(stay) || stay < 0 || stay > LONGEST_DEFAULT_STAY) {
    throw new EventCodeError('times', `A stay is up to ${LONGEST_DEFAULT_STAY} whole minutes.`);
  }

  const seed = crypto.getRandomValues(new Uint8Array(SEED_BYTES));
  const payload = encodePayload({ venue, seed }, hexToBytes(PUBLIC_KEY));

  return readEventCode(eventPrefix(appUrl) + toBase64Url(payload));
}
