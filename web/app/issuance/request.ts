import type { CertificateKey } from '#client/browser.ts';
import type { StoredTest } from '../tests/stored-test.ts';

export type RequestFault =
  /** The server issues none for this test. */
  | 'refused'
  /** The centre declined or revoked it, or it was not fetched in time. */
  | 'gone'
  /** What came is not validly signed, or is not of this test. */
  | 'rejected'
  /** The wallet has no room. */
  | 'full';

/** How far a test's EU certificate has come. The key is kept only until it has done its work. */
export type CertificateRequest =
  | { step: 'offered' }
  | { step: 'wanted'; key?: CertificateKey }
  | { step: 'requested'; key: CertificateKey; requestedAt: number }
  | { step: 'failed'; key?: CertificateKey; fault: RequestFault }
  | { step: 'received'; id: string };

/** Only a negative result earns a certificate, and only on request (S11). */
export function isUnderWay({ outcome, certificate }: StoredTest): boolean {
  return (
    outcome === 'negative' && (certificate?.step === 'wanted' || certificate?.step === 'requested')
  );
}

/** The server holds on to the first key that it got, so a new attempt goes on with that one. */
export function wanting(test: StoredTest): StoredTest {
  const key = test.certificate && 'key' in test.certificate ? test.certificate.key : undefined;

  return { ...test, certificate: { step: 'wanted', key } };
}

/** Takes the consent back, as long as nothing was sent. */
export function forgoing(test: StoredTest): StoredTest {
  const isUnsent = test.certificate?.step === 'wanted' && !test.certificate.key;

  return isUnsent ? { ...test, certificate: { step: 'offered' } } : test;
}
