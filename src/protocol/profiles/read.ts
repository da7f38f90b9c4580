import { isBirthDate } from '../lib/time.ts';
import { type Profile, ProfileError, refuseEmpty } from './types.ts';
import { partsOf, readProperties, unescaped } from './vcard.ts';

/** Almost three times what the largest QR code holds. */
const MAX_LENGTH = 8192;

/** Whether a scanned text is meant as a profile, be it a sound one or not. */
export function looksLikeProfile(text: string): boolean {
  return /^\s*BEGIN:VCARD/i.test(text);
}

/**
 * Reads the QR code of a rapid-test profile. It also takes the contact cards that phones share:
 * vCard 3 and 4, with any line ends and with folded lines.
 *
 * @throws {ProfileError} when the text is no whole vCard, is empty, or has an impossible birth date.
 * @example
 * const { givenName, familyName, birthDate } = readProfile(scannedText);
 */
export function readProfile(text: string): Profile {
  if (!looksLikeProfile(text)) throw new ProfileError('prefix', 'This is no vCard.');
  if (text.length > MAX_LENGTH) {
    throw new ProfileError('too-long', `A profile has at most ${MAX_LENGTH} characters.`);
  }

  const properties = readProperties(text);
  const [familyName = '', givenName = ''] = partsOf(properties.get('N'));
  const [, extension, street = '', city = '', , postcode = '', country = ''] = partsOf(
    properties.get('ADR'),
  );

  const profile = {
    givenName,
    familyName,
    birthDate: birthDateIn(properties.get('BDAY')),

    // The original portal expects the house number in this part, and phones put the flat there.
    street: [street, extension].filter(Boolean).join(' '),
    postcode,
    city,
    country,
    phone: unescaped(properties.get('TEL')).replace(/^tel:/i, ''),
    email: unescaped(properties.get('EMAIL')),
  };

  refuseEmpty(profile);
  return profile;
}

function birthDateIn(value = ''): string | null {
  const written = value.trim();

  // A contact card may name a birthday without its year.
  if (written === '' || written.startsWith('--')) return null;

  const date = written.replace(/^(\d{4})-?(\d{2})-?(\d{2})(?:T.*)?$/, '$1-$2-$3');
  if (isBirthDate(date)) return date;

  throw new ProfileError('birth-date', 'The birth date in the profile is no real date.');
}
