import { fromBase64Url } from '../lib/base64.ts';
import { MAX_LINK_LENGTH } from '../links/types.ts';
import { decodePayload } from './payload.ts';
import { eventPayloadIn } from './prefix.ts';
import { locationIdOf } from './secrets.ts';
import { type EventCode, EventCodeError } from './types.ts';
import { checkVenue, MAX_SCANNED_VENUE_TEXT } from './venue.ts';

export const SEED_BYTES = 16;

/**
 * Reads the link or QR code of an event or place. It takes the original host, any Befund
 * installation's and the `/CWA1/` form of other check-in apps, and contacts none of them.
 *
 * @throws {EventCodeError} when the code is damaged or breaks a rule.
 * @example
 * const { description, locationId } = readEventCode(scannedText);
 */
export function readEventCode(text: string): EventCode {
  if (text.length > MAX_LINK_LENGTH) {
    throw new EventCodeError('too-long', `A link has at most ${MAX_LINK_LENGTH} characters.`);
  }

  const payload = eventPayloadIn(text.trim());
  if (payload === undefined) {
    throw new EventCodeError('prefix', "This does not start like an event's link.");
  }

  // Some generators pad, or use the standard alphabet.
  const digits = payload
    .replace(/={1,2}$/, '')
    .replaceAll('+', '-')
    .replaceAll('/', '_');
  const bytes = fromBase64Url(digits);
  if (!bytes) throw new EventCodeError('encoding', 'The code is damaged: it is not base64url.');

  const { venue, seed, canonical } = decodePayload(bytes);
  checkVenue(venue, MAX_SCANNED_VENUE_TEXT);

  if (seed.length !== SEED_BYTES) {
    throw new EventCodeError('seed', `The code needs a random seed of ${SEED_BYTES} bytes.`);
  }

  return { ...venue, text: text.trim(), locationId: locationIdOf(canonical) };
}
