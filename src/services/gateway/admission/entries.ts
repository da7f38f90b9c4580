import { sign, type X509Certificate } from 'node:crypto';
import { z } from 'zod';
import {
  countryOf,
  isSignedByAnchor,
  parseCertificate,
  thumbprintOf,
} from '#client/federation/certificates.ts';
import type { Signer } from '#client/federation/signatures.ts';
import { SetupError } from '#platform/base/errors.ts';
import { PURPOSES, type Purpose } from '../ground/purposes.ts';

export const entrySchema = z.object({
  country: z.string(),
  purpose: z.enum(PURPOSES),
  certificate: z.string(),

  /** The anchor's signature over the PEM text, which the audit route hands on. */
  certificateSignature: z.string(),

  /** The anchor's signature over certificate, country and purpose together. */
  entrySignature: z.string(),
});

/** One line of the list of who may connect (G1). */
export type Entry = z.output<typeof entrySchema>;

export interface Applicant {
  country: string;
  purpose: Purpose;
  certificate: X509Certificate;
}

const MIN_RSA_BITS = 3072;
const CURVES = /^(prime256v1|secp384r1|secp521r1|brainpoolP(256|320|384|512)r1)$/;

/** Refuses a certificate that could never be used, or that is too weak. */
export function checkApplicant({ country, purpose, certificate }: Applicant, now: Date): void {
  const fault = (text: string): SetupError =>
    new SetupError('certificate', `The ${purpose} certificate ${text}.`);
  const { modulusLength = 0, namedCurve = '' } = certificate.publicKey.asymmetricKeyDetails ?? {};
  const expiry = new Date(certificate.validTo);

  if (expiry < now) throw fault(`expired on ${expiry.toISOString().slice(0, 10)}`);

  // It may well be a web server's, from a public authority.
  if (purpose === 'callback') return;

  if (countryOf(certificate) !== country) throw fault(`must have C=${country} in its subject`);
  if (modulusLength < MIN_RSA_BITS && !CURVES.test(namedCurve)) {
    throw fault(`needs an RSA key of ${MIN_RSA_BITS} bits or an ECDSA key of 256 bits, or more`);
  }
}

export async function signEntry(applicant: Applicant, anchor: Signer, now: Date): Promise<Entry> {
  checkApplicant(applicant, now);

  // Other back ends verify with the algorithm of the anchor certificate's own signature.
  const { hashOfCertificate } = await import('#protocol/federation/cms.ts');
  const hash = hashOfCertificate(anchor.certificate.raw);

  if (!hash) {
    const message = "The anchor's certificate must be signed with RSA PKCS#1 or ECDSA, and SHA-2.";
    throw new SetupError('anchor', message);
  }

  const signed = (text: string): string =>
    sign(hash, Buffer.from(text), anchor.key).toString('base64');
  const certificate = applicant.certificate.toString();

  return {
    country: applicant.country,
    purpose: applicant.purpose,
    certificate,
    certificateSignature: signed(certificate),
    entrySignature: signed(statementOf(applicant)),
  };
}

/** The entry's certificate, if the anchor signed every part of the entry. */
export function certifiedBy(anchor: X509Certificate, entry: Entry): X509Certificate | undefined {
  const certificate = parseCertificate(entry.certificate);

  const holds =
    certificate &&
    isSignedByAnchor(anchor, entry.certificate, entry.certificateSignature) &&
    isSignedByAnchor(anchor, statementOf({ ...entry, certificate }), entry.entrySignature);

  return holds ? certificate : undefined;
}

function statementOf({ country, purpose, certificate }: Applicant): string {
  return `befund gateway admits ${thumbprintOf(certificate)} for ${purpose} of ${country}\n`;
}
