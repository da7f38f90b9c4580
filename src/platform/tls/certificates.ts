import 'reflect-metadata';
import { KeyObject, type webcrypto } from 'node:crypto';
import * as x509 from '@peculiar/x509';
import { after, before, days, type Milliseconds } from '#protocol/lib/time.ts';
import { ALGORITHM } from './algorithm.ts';

/** A certificate and its private key, both in PEM. */
export interface Identity {
  cert: string;
  key: string;
}

export interface Subject {
  name: string;
  country?: string;
}

export interface Issuer {
  certificate: x509.X509Certificate;
  key: CryptoKey;
}

export interface Order {
  subject: Subject;
  lifetime: Milliseconds;
  extensions: x509.Extension[];

  /** Without one, the certificate signs itself. */
  issuer?: Issuer;
}

/** Makes a key and a certificate for it. */
export async function createIdentity(order: Order): Promise<Identity> {
  const { issuer } = order;
  const subject = nameOf(order.subject);
  const keys = await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);

  const extensions = [
    ...order.extensions,
    await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
  ];
  if (issuer) {
    extensions.push(
      await x509.AuthorityKeyIdentifierExtension.create(issuer.certificate.publicKey),
    );
  }

  // TLS judges dates by the machine's clock, so they come from it. A day's slack allows for skew.
  const now = new Date();

  const certificate = await x509.X509CertificateGenerator.create({
    subject,
    issuer: issuer?.certificate.subjectName ?? subject,
    notBefore: before(now, days(1)),
    notAfter: after(now, order.lifetime),
    publicKey: keys.publicKey,
    signingKey: issuer?.key ?? keys.privateKey,
    signingAlgorithm: ALGORITHM,
    extensions,
  });

  const key = KeyObject.from(keys.privateKey as webcrypto.CryptoKey);
  return { cert: toPem(certificate), key: key.export({ type: 'pkcs8', format: 'pem' }).toString() };
}

/** The extensions of a certificate that signs data or handshakes, and no other certificates. */
export function signingOnly(): x509.Extension[] {
  return [
    new x509.BasicConstraintsExtension(false, undefined, true),
    new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
  ];
}

function toPem(certificate: x509.X509Certificate): string {
  return `${certificate.toString('pem')}\n`;
}

/** Given as typed values, so that no character in them is read as syntax. */
function nameOf({ name, country }: Subject): x509.Name {
  return new x509.Name([
    ...(country ? [{ C: [{ printableString: country }] }] : []),
    { CN: [{ utf8String: name }] },
  ]);
}
