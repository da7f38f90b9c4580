import type { StoredTest } from '#app/2-records/holdings/stored-test.ts';
import type { CertificateKey } from '#client/browser.ts';

/** Only a negative result earns a certificate, and only on request (S11). */
export function isUnderWay({ outcome, certificate }: StoredTest): boolean {
  return (
    outcome === 'negative' && (certificate?.step === 'wanted' || certificate?.step === 'requested')
  );
}

export function keyOf({ certificate }: StoredTest): CertificateKey | undefined {
  return certificate && 'key' in certificate ? certificate.key : undefined;
}

/** The server holds on to the first key that it got, so a new attempt goes on with that one. */
export function wanting(test: StoredTest): StoredTest {
  return { ...test, certificate: { step: 'wanted', key: keyOf(test) } };
}

/** Takes the consent back, as long as nothing was sent. */
export function forgoing(test: StoredTest): StoredTest {
  const isUnsent = test.certificate?.step === 'wanted' && !test.certificate.key;

  return isUnsent ? { ...test, certificate: { step: 'offered' } } : test;
}
