import { X509Certificate } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { hasOpenSsl, openSslIdentity } from '../../../test/support/openssl.ts';
import { countryOf } from './certificates.ts';

const certificateOf = (subject) =>
  new X509Certificate(openSslIdentity(subject, 'P-256', ['-multivalue-rdn']).cert);

describe.skipIf(!hasOpenSsl)("a certificate's country", () => {
  test.each([
    ['/C=DE/CN=Signer', 'DE'],
    ['/CN=Signer+C=DE', 'DE'],
    ['/C=DE/CN=One\nC=FR', 'DE'],
    ['/CN=One\nC=FR', undefined],
    ['/CN=One \\+ C=FR', undefined],
    ['/C=DE/CN=Signer+C=FR', undefined],
    ['/DC=DE', undefined],
    ['/', undefined],
  ])('of %j is %s', (subject, country) => {
    expect(countryOf(certificateOf(subject))).toBe(country);
  });

  test('is not made up when it is no text', () => {
    const [PRINTABLE_STRING, SEQUENCE] = [0x13, 0x30];
    const der = Buffer.from(certificateOf('/C=DE/CN=Signer').raw);
    const country = Buffer.from([PRINTABLE_STRING, 2, ...Buffer.from('DE')]);

    // The issuer's comes first, and then the subject's.
    der[der.indexOf(country, der.indexOf(country) + 1)] = SEQUENCE;

    expect(countryOf(new X509Certificate(der))).not.toBe('DE');
  });
});
