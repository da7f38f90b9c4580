import { randomHex, randomUuid } from '../lib/random.ts';
import { sha } from '../lib/sha.ts';
import { isPlainDate } from '../lib/time.ts';
import { type BirthDateKey, resultKeyOf, type TestId } from '../results/ids.ts';
import { type LabTestLink, LinkError } from './types.ts';

const PREFIX = 'https://localhost/?';
const GUID = /^[0-9a-f]{6}-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function readLabLink(text: string): LabTestLink {
  const guid = text.slice(PREFIX.length);

  if (!text.toLowerCase().startsWith(PREFIX) || !GUID.test(guid)) {
    throw new LinkError('guid', `A lab code is ${PREFIX} and hex groups of 6-8-4-4-4-12 digits.`);
  }

  const id = sha(guid) as TestId;
  return { kind: 'lab-pcr', text, guid, id, registrationKey: resultKeyOf('lab-pcr', id) };
}

/**
 * Makes the code of a lab PCR test, with a random GUID unless one is given.
 *
 * @example
 * const link = createLabLink();
 * printQrCode(link.text);
 */
export function createLabLink(options: { guid?: string } = {}): LabTestLink {
  const guid = options.guid ?? `${randomHex(6)}-${randomUuid().toUpperCase()}`;

  return readLabLink(PREFIX + guid);
}

/**
 * The second id that a lab uploads a result under, and that an app sends as `keyDob`.
 *
 * @example
 * const ids = [link.id, birthDateKey(link.guid, '1984-03-07')];
 */
export function birthDateKey(guid: string, birthDate: string): BirthDateKey {
  if (!isPlainDate(birthDate)) {
    throw new LinkError('dob', 'The birth date must be a real date, written YYYY-MM-DD.');
  }

  const dayMonthYear = birthDate.split('-').reverse().join('');
  return `x${sha(guid + dayMonthYear).slice(1)}` as BirthDateKey;
}
