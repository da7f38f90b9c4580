import { toBase64Url } from '../lib/base64.ts';
import { randomHex, randomUuid } from '../lib/random.ts';
import { toUnixSeconds } from '../lib/time.ts';
import type { RapidTestKind } from '../results/codes.ts';
import { linkHash } from './hash.ts';
import { linkPrefix } from './prefix.ts';
import { readRapidTestLink } from './read.ts';
import { LinkError, type RapidTestLink, type TestedPerson } from './types.ts';

export interface TestLinkOptions {
  kind: RapidTestKind;

  /** The public URL of a Befund installation. Without it, the link names the original host. */
  appUrl?: string;

  /** Leave it out for an anonymous link. */
  person?: TestedPerson | null;

  /** The time of the test. Default: now. */
  testedAt?: Date;

  /** Your own name for the test, in personal links only. Default: a random UUID. */
  reference?: string;

  /** Whether you issue an EU certificate for this test. */
  certificate?: boolean;

  /** Only for making an earlier link again. Default: 128 bits from a secure generator. */
  salt?: string;
}

/**
 * Makes the link for an antigen or rapid PCR test.
 *
 * @throws {LinkError} when an app would refuse the link.
 * @example
 * const link = createTestLink({
 *   kind: 'antigen',
 *   appUrl: 'https://befund.example',
 *   person: { givenName: 'Erika', familyName: 'Mustermann', birthDate: '1990-12-23' },
 * });
 */
export function createTestLink(options: TestLinkOptions): RapidTestLink {
  const person = options.person ? composed(options.person) : null;
  const timestamp = toUnixSeconds(options.testedAt ?? new Date());
  const reference = person ? (options.reference ?? randomUuid()) : null;
  const salt = options.salt ?? randomHex(32);

  if (!(timestamp > 0)) throw new LinkError('timestamp', 'testedAt must be a date after 1970.');

  const payload = {
    fn: person?.givenName,
    ln: person?.familyName,
    dob: person?.birthDate,
    timestamp,
    testid: reference ?? undefined,
    salt,
    hash: linkHash({ person, timestamp, reference, salt }),
    dgc: options.certificate || undefined,
  };
  const encoded = toBase64Url(new TextEncoder().encode(JSON.stringify(payload)));

  return readRapidTestLink(linkPrefix(options.kind, options.appUrl) + encoded);
}

/** Precomposed letters survive tools that normalise text; decomposed ones would break the hash. */
function composed({ givenName, familyName, birthDate }: TestedPerson): TestedPerson {
  if (!givenName || !familyName || !birthDate) {
    throw new LinkError('incomplete', 'A person needs givenName, familyName and birthDate.');
  }

  return {
    givenName: givenName.normalize('NFC'),
    familyName: familyName.normalize('NFC'),
    birthDate,
  };
}
