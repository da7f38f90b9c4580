import type { Outcome, TestedPerson, TestKind } from '#protocol/index.ts';
import { collection } from '../../0-storage/collection.ts';
import type { CertificateRequest } from './certificate-request.ts';

/** What the app keeps of a test. The code itself is not among it (A2). Times are Unix milliseconds. */
export interface StoredTest {
  id: string;
  kind: TestKind;
  token: string;

  /** A hash that tells a second scan on this phone from one on another. No server can match it. */
  fingerprint: string;
  person: TestedPerson | null;

  /** Whose test it is, if not that of the phone's owner. Such a test cannot warn others (A4). */
  familyMember?: string;

  /** The link's time until the centre names that of the sample. A lab code has none. */
  testedAt: number | null;
  registeredAt: number;
  outcome: Outcome;

  /** Whether the centre replaced or withdrew a result that this phone had fetched. */
  wasRevised: boolean;

  /** With `redeemed`: the centre replaced or cancelled the code. Otherwise no result ever came. */
  wasEnded?: boolean;

  /** The result has outlasted the server's retention. */
  isOnlyCopy?: boolean;

  /** The outcome has changed since the person last had it on the screen. */
  isUnread?: boolean;

  /** Absent if the test can have no EU certificate. */
  certificate?: CertificateRequest;

  /** What the person entered for a lab test's certificate. */
  birthDate?: string;
}

export const tests = collection<StoredTest>('tests');

/** What the test is listed under. */
export function nameOn({
  familyMember,
  person,
}: Pick<StoredTest, 'familyMember' | 'person'>): string {
  return familyMember ?? (person ? `${person.givenName} ${person.familyName}` : '');
}
