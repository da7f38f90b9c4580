import { encodeClaims } from './claims.ts';
import { digestOf, encodeCose, es256Message } from './cose.ts';
import { parseHealthCertificate } from './schema.ts';
import { CertificateError, type Claims } from './types.ts';
import { wrap } from './wrapping.ts';

export interface DigestSigner {
  /** The first 8 bytes of the SHA-256 of its certificate. */
  kid: Uint8Array;

  /** ECDSA with P-256 over a finished SHA-256 digest: r, then s. */
  signDigest(digest: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

/**
 * Signs a certificate with ES256, and gives the text of its QR code.
 *
 * @throws {CertificateError} when the certificate does not fit the schema.
 * @example
 * const text = await encodeCertificate({ hcert, issuer: 'DE', issuedAt, expiresAt }, signer);
 */
export async function encodeCertificate(claims: Claims, signer: DigestSigner): Promise<string> {
  const payload = encodePayload(claims);
  const signature = await signer.signDigest(digestOf(payload));

  return wrap(encodeCose(es256Message({ kid: signer.kid, payload, signature })));
}

/** The CWT to be signed. What no reader would accept is refused here. */
export function encodePayload(claims: Claims): Uint8Array {
  const parsed = parseHealthCertificate(claims.hcert);
  if (parsed instanceof CertificateError) throw parsed;

  if (!(claims.issuedAt < claims.expiresAt)) {
    throw new CertificateError('claims', 'A certificate must expire after it is issued.');
  }

  return encodeClaims({ ...claims, hcert: parsed.hcert });
}
