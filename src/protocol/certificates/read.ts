import { decodeClaims } from './claims.ts';
import { decodeCose } from './cose.ts';
import { parseHealthCertificate } from './schema.ts';
import { type Certificate, CertificateError } from './types.ts';
import { unwrap } from './wrapping.ts';

/**
 * Decodes the text of a certificate's QR code and checks its schema, but not its signature:
 * `certificateState` does that.
 *
 * @throws {CertificateError} when the text is damaged or is no certificate.
 * @example
 * const certificate = readCertificate(scannedText);
 * if (certificate.type === 'test') console.log(certificate.entry.sc);
 */
export function readCertificate(text: string): Certificate {
  const cose = decodeCose(unwrap(text));
  const claims = decodeClaims(cose.payload);

  const parsed = parseHealthCertificate(claims.hcert);
  if (parsed instanceof CertificateError) throw parsed;

  return { ...claims, ...parsed, text, cose };
}
