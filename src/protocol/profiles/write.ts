import { isBirthDate } from '../lib/time.ts';
import { type Profile, ProfileError, refuseEmpty } from './types.ts';

/** What the largest QR code holds at error correction level M. */
const MAX_BYTES = 2331;

/**
 * The text of a profile's QR code: a vCard, line for line as the original app writes it.
 *
 * @param at When the code is made.
 * @throws {ProfileError} when the profile is empty, has no real birth date, or fits no QR code.
 * @example
 * printQrCode(writeProfile({ givenName: 'Erika', birthDate: '1990-12-23' }, new Date()));
 */
export function writeProfile(fields: Partial<Profile>, at: Date): string {
  const profile = withoutLineBreaks(fields);
  const { givenName, familyName, birthDate, street, postcode, city, country } = profile;

  refuseEmpty(profile);
  if (birthDate !== null && !isBirthDate(birthDate)) {
    throw new ProfileError(
      'birth-date',
      'The birth date must be real: YYYY-MM-DD, YYYY-MM or YYYY.',
    );
  }

  const text = [
    'BEGIN:VCARD',
    'VERSION:4.0',
    `N:${joined(familyName, givenName, '', '', '')}`,
    `FN:${joined(familyName.trim() ? `${givenName} ${familyName}` : givenName)}`,
    `BDAY:${birthDate?.replace(/-(..)-/, '$1') ?? ''}`,
    `EMAIL;TYPE=home:${joined(profile.email)}`,
    `TEL;TYPE="cell,home":${joined(profile.phone)}`,
    `ADR;TYPE=home:${joined('', '', street, city, '', postcode, ...(country ? [country] : []))}`,
    `REV:${at.toISOString().replace(/[-:]|\.\d+/g, '')}`,
    'END:VCARD',
  ].join('\n');

  if (new TextEncoder().encode(text).length > MAX_BYTES) {
    throw new ProfileError('too-long', `A profile's QR code holds at most ${MAX_BYTES} bytes.`);
  }

  return text;
}

function withoutLineBreaks(fields: Partial<Profile>): Profile {
  const line = (text = ''): string => text.replace(/[\r\n]/g, '');

  return {
    givenName: line(fields.givenName),
    familyName: line(fields.familyName),
    birthDate: fields.birthDate || null,
    street: line(fields.street),
    postcode: line(fields.postcode),
    city: line(fields.city),
    country: line(fields.country),
    phone: line(fields.phone),
    email: line(fields.email),
  };
}

function joined(...parts: string[]): string {
  return parts.map((part) => part.replace(/[\\,;]/g, '\\$&')).join(';');
}
