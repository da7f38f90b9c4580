import { createHash, verify, X509Certificate } from 'node:crypto';

export function parseCertificate(encoded: string | Uint8Array): X509Certificate | undefined {
  try {
    return new X509Certificate(encoded);
  } catch {
    return undefined;
  }
}

/** SHA-256 of the DER form, always 64 lower-case hex digits. */
export function thumbprintOf(certificate: X509Certificate): string {
  return createHash('sha256').update(certificate.raw).digest('hex');
}

/**
 * The subject's `C`, if it has exactly one. Not through `toLegacyObject()`, which ends the whole
 * process on Node 24 when a part of the name is no text.
 */
export function countryOf(certificate: X509Certificate): string | undefined {
  // An empty or unprintable name is undefined, whatever its type says. Values have \n and + escaped.
  const subject: string | undefined = certificate.subject;
  const countries = subject?.split(/\n| \+ /).filter((part) => part.startsWith('C='));

  return countries?.length === 1 ? countries[0]?.slice('C='.length) : undefined;
}

export function isValidAt({ validFrom, validTo }: X509Certificate, instant: Date): boolean {
  return new Date(validFrom) <= instant && instant <= new Date(validTo);
}

/** Whether a trust anchor made this plain signature, in base64, over the exact text. */
export function isSignedByAnchor(
  anchor: X509Certificate,
  text: string,
  signature: string,
): boolean {
  const [signed, bytes] = [Buffer.from(text), Buffer.from(signature, 'base64')];

  // The signature does not name its hash, and each of these is strong enough.
  return ['sha256', 'sha384', 'sha512'].some((hash) => {
    try {
      return verify(hash, signed, anchor.publicKey, bytes);
    } catch {
      return false;
    }
  });
}
