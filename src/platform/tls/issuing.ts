/** The kinds of certificate that an installation issues. */

import 'reflect-metadata';
import { isIP } from 'node:net';
import * as x509 from '@peculiar/x509';
import { randomHex } from '#protocol/lib/random.ts';
import { days } from '#protocol/lib/time.ts';
import { createIdentity, type Identity, type Subject, signingOnly } from './certificates.ts';

const AUTHORITY_LIFETIME = days(20 * 365);

/** Apple's systems refuse server certificates that last longer than 825 days. */
const LEAF_LIFETIME = days(2 * 365);

export function foundAuthority(): Promise<Identity> {
  return createIdentity({
    subject: { name: `Befund authority ${randomHex(8)}` },
    lifetime: AUTHORITY_LIFETIME,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
    ],
  });
}

export function foundSigningRoot(name: string): Promise<Identity> {
  return createIdentity({
    subject: { name },
    lifetime: AUTHORITY_LIFETIME,
    extensions: signingOnly(),
  });
}

export interface Issuing {
  forServer(hosts: string[]): Promise<Identity>;
  forClient(subject: Subject): Promise<Identity>;
  forSigning(subject: Subject): Promise<Identity>;
}

export function issuingAs(cert: string, key: CryptoKey): Issuing {
  const issuer = { certificate: new x509.X509Certificate(cert), key };

  const issue = (subject: Subject, purpose: x509.Extension[]): Promise<Identity> =>
    createIdentity({
      issuer,
      subject,
      lifetime: LEAF_LIFETIME,
      extensions: [...signingOnly(), ...purpose],
    });

  return {
    forServer: (hosts) =>
      issue({ name: 'Befund server' }, [
        new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
        new x509.SubjectAlternativeNameExtension(
          hosts.map((value) => ({ type: isIP(value) ? 'ip' : 'dns', value }) as const),
        ),
      ]),

    forClient: (subject) =>
      issue(subject, [new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.clientAuth])]),

    forSigning: (subject) => issue(subject, []),
  };
}
