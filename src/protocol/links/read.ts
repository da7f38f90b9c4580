import { isPlainDate, type UnixSeconds } from '../lib/time.ts';
import { resultKeyOf, SHA_PATTERN, type TestId } from '../results/ids.ts';
import { linkHash } from './hash.ts';
import { readLabLink } from './lab.ts';
import { decodePayload, type Payload } from './payload.ts';
import { looksLikeLabLink, splitLink } from './prefix.ts';
import {
  LinkError,
  MAX_LINK_LENGTH,
  type RapidTestLink,
  type TestedPerson,
  type TestLink,
} from './types.ts';

/**
 * Reads the link or QR code of any kind of test and recomputes its hash. It takes the original
 * hosts and any Befund installation's, and contacts none of them.
 *
 * @throws {LinkError} when the link is damaged or altered.
 * @example
 * const link = readTestLink(scannedText);
 * if (link.kind !== 'lab-pcr') console.log(link.person?.familyName);
 */
export function readTestLink(text: string): TestLink {
  return looksLikeLabLink(text) ? readLabLink(text) : readRapidTestLink(text);
}

export function readRapidTestLink(text: string): RapidTestLink {
  if (text.length > MAX_LINK_LENGTH) {
    throw new LinkError('too-long', `A link has at most ${MAX_LINK_LENGTH} characters.`);
  }

  const { kind, payload } = splitLink(text);
  const fields = decodePayload(payload);
  const { hash, timestamp, testid, salt } = fields;

  if (!hash || !SHA_PATTERN.test(hash)) {
    throw new LinkError('hash-format', 'The link needs a hash of 64 hex digits.');
  }

  const person = personIn(fields);

  if (hash.toLowerCase() !== linkHash({ person, timestamp, reference: testid, salt })) {
    throw new LinkError('hash-mismatch', 'The hash does not fit the rest: the link was altered.');
  }

  if (timestamp === null || timestamp <= 0) {
    throw new LinkError('timestamp', 'The link needs a timestamp above 0.');
  }

  // The hash keeps its case, because the key is derived from it as written.
  const id = hash as TestId;

  return {
    kind,
    text,
    id,
    registrationKey: resultKeyOf(kind, id),
    person,
    timestamp: timestamp as UnixSeconds,
    reference: testid || null,
    salt: salt || null,
    certificate: fields.dgc,
  };
}

function personIn({ fn, ln, dob }: Payload): TestedPerson | null {
  if (dob && !isPlainDate(dob)) {
    throw new LinkError('dob', 'The birth date must be a real date, written YYYY-MM-DD.');
  }

  if (fn && ln && dob) return { givenName: fn, familyName: ln, birthDate: dob };
  if (!fn && !ln && !dob) return null;

  throw new LinkError('incomplete', 'Given name, family name and birth date come together.');
}
