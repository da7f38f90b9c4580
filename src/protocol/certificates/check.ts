import { decodeClaims } from './claims.ts';
import { decodeCose } from './cose.ts';
import { parseHealthCertificate } from './schema.ts';
import { findSigner, signersNamedBy } from './signature.ts';
import { CERTIFICATE_TYPES, CertificateError, type CertificateType } from './types.ts';
import { unwrap } from './wrapping.ts';

const FIELDS = { test: 't', vaccination: 'v', recovery: 'r' };

export interface CertificateCheck {
  /** The EU certificate as it was signed, without nulls. */
  certificate: object;

  /** A trusted signer has the certificate's kid, and its key made the signature. */
  signature: boolean;

  /** That signer may sign this type of certificate. */
  keyUsage: boolean;

  /** `at` lies between issue and expiry, both included. */
  current: boolean;
  schema: boolean;
}

/**
 * Decodes a certificate and judges four things, each alone. `trust` holds signer certificates in
 * DER. Pass the same byte arrays again, unchanged, and they are hashed only once.
 *
 * @throws {CertificateError} when the text cannot be decoded.
 * @example
 * const check = await checkCertificate(scannedText, { trust: [signerDer], at: new Date() });
 * const isSound = check.signature && check.keyUsage && check.current && check.schema;
 */
export async function checkCertificate(
  text: string,
  { trust, at }: { trust: Uint8Array[]; at: Date },
): Promise<CertificateCheck> {
  const cose = decodeCose(unwrap(text));
  const { hcert, issuedAt, expiresAt } = decodeClaims(cose.payload);

  const named = signersNamedBy(cose, trust);
  const signer = await findSigner(cose, named);
  const types = typesIn(hcert);

  return {
    certificate: hcert,
    signature: signer !== undefined,
    keyUsage: (signer ? [signer] : named).some((candidate) =>
      types.every((type) => candidate.types.includes(type)),
    ),
    current: issuedAt <= at && at <= expiresAt,
    schema: !(parseHealthCertificate(hcert) instanceof CertificateError),
  };
}

function typesIn(hcert: object): CertificateType[] {
  return CERTIFICATE_TYPES.filter((type) => {
    const entries: unknown = Reflect.get(hcert, FIELDS[type]);

    return Array.isArray(entries) ? entries.length > 0 : entries !== undefined;
  });
}
