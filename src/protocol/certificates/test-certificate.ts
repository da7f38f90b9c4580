import { after, hours, isBirthDate } from '../lib/time.ts';
import type { TestedPerson } from '../links/types.ts';
import type { TestKind } from '../results/codes.ts';
import { COVID_19, NOT_DETECTED, testTypeOf } from './codes.ts';
import { MAX_FIELD_LENGTH } from './schema.ts';
import { transliterate } from './transliterate.ts';
import { CertificateError, type Claims, type Holder } from './types.ts';

/** The longest that any state accepted a test for. */
const LIFETIME = hours(72);

export interface CertifiedPerson extends TestedPerson {
  /** The names as in the passport's machine-readable zone. Default: transliterated. */
  standardGivenName?: string;
  standardFamilyName?: string;
}

/** What a centre knows of a negative test. */
export interface CertifiedTest {
  person: CertifiedPerson;
  kind: TestKind;
  sampledAt: Date;

  /** Who answers for the certificate, by name. */
  issuer: string;
  centre?: string;

  /** An antigen test's id in the EU's common list. */
  deviceId?: string;

  /** A PCR test's name. */
  testName?: string;

  /** SNOMED CT code. Default: COVID-19. */
  disease?: string;

  /** Default: DE. */
  country?: string;

  /** Default: now. */
  issuedAt?: Date;

  /** Default: 72 hours after `issuedAt`. */
  expiresAt?: Date;
}

export function testCertificateClaims(test: CertifiedTest, ci: string): Claims {
  const { kind, country = 'DE', issuedAt = new Date() } = test;

  if (!/^[A-Z]{2}$/.test(country)) throw unfit('country must be two capital letters');
  if (!test.issuer.trim()) throw unfit('issuer is empty');
  if (Number.isNaN(test.sampledAt.getTime())) throw unfit('sampledAt is not a valid date');

  const entry = {
    tg: test.disease ?? COVID_19,
    tt: testTypeOf(kind),
    ...(kind === 'antigen' ? { ma: test.deviceId || undefined } : { nm: cut(test.testName) }),
    sc: test.sampledAt.toISOString().replace(/\.\d+Z$/, 'Z'),
    tr: NOT_DETECTED,
    tc: cut(test.centre),
    co: country,
    is: test.issuer,
    ci,
  };

  return {
    hcert: { ver: '1.3.0', ...holderOf(test.person), t: [entry] },
    issuer: country,
    issuedAt,
    expiresAt: test.expiresAt ?? after(issuedAt, LIFETIME),
  };
}

/** A text as a certificate holds it: the EU's rule for one that is too long is to cut it. */
export function cut(text = ''): string | undefined {
  return [...text.normalize().trim()].slice(0, MAX_FIELD_LENGTH).join('').trim() || undefined;
}

function holderOf(person: CertifiedPerson): Holder {
  const fnt = standardName(person.familyName, person.standardFamilyName, 'standardFamilyName');
  const gnt = standardName(person.givenName, person.standardGivenName, 'standardGivenName');
  if (!fnt && !gnt) throw unfit('the person has no name');

  const dob = person.birthDate;

  if (dob !== '' && !(/^(19|20)/.test(dob) && isBirthDate(dob))) {
    throw unfit('birthDate must be YYYY-MM-DD, YYYY-MM, YYYY or empty, from 1900 to 2099');
  }

  return { nam: { fn: cut(person.familyName), gn: cut(person.givenName), fnt, gnt }, dob };
}

function standardName(name: string, given: string | undefined, field: string): string | undefined {
  const standard = given || transliterate(name);

  if (standard === undefined || !/^[A-Z<]{0,80}$/.test(standard)) {
    throw unfit(`${field} is needed as the passport spells it, in at most 80 of A to Z and <`);
  }

  return standard || undefined;
}

function unfit(reason: string): CertificateError {
  return new CertificateError('schema', `No certificate can be made: ${reason}.`);
}
