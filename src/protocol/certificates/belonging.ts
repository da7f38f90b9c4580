import { days, minutes } from '../lib/time.ts';
import type { TestedPerson } from '../links/types.ts';
import type { TestKind } from '../results/codes.ts';
import { NOT_DETECTED, testTypeOf } from './codes.ts';
import { cut } from './test-certificate.ts';
import { transliterate } from './transliterate.ts';
import type { Certificate } from './types.ts';

const CLOCK_SLACK = minutes(10);

/** What a phone knows of its own test. What it does not know is not compared. */
export interface OwnTest {
  kind: TestKind;
  person?: Partial<TestedPerson> | null;

  /** As the result server gave it. */
  sampledAt?: Date;
}

/** Names the first thing in which a certificate is not that of this negative test. */
export function differenceFrom(test: OwnTest, certificate: Certificate): string | undefined {
  if (certificate.type !== 'test') return 'type';

  const { entry, hcert } = certificate;
  const { givenName, familyName, birthDate } = test.person ?? {};

  if (entry.tr !== NOT_DETECTED) return 'result';
  if (entry.tt !== testTypeOf(test.kind)) return 'kind of test';
  if (!isSampleOf(test, new Date(entry.sc))) return 'sample time';
  if (birthDate && hcert.dob !== birthDate) return 'birth date';
  if (familyName && !isSpellingOf(familyName, hcert.nam.fn, hcert.nam.fnt)) return 'family name';
  if (givenName && !isSpellingOf(givenName, hcert.nam.gn, hcert.nam.gnt)) return 'given name';

  return undefined;
}

/** A result that was uploaded without a sample time carries its arrival, which is later. */
function isSampleOf({ kind, sampledAt }: OwnTest, certified: Date): boolean {
  if (!sampledAt) return true;

  const delay = sampledAt.getTime() - certified.getTime();
  return -CLOCK_SLACK <= delay && delay <= days(kind === 'lab-pcr' ? 7 : 1);
}

function isSpellingOf(name: string, written = '', standard = ''): boolean {
  const letters = transliterate(name)?.replaceAll('<', '');

  return cut(name) === cut(written) || (!!letters && letters === standard.replaceAll('<', ''));
}
