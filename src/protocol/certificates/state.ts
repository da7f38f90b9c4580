import { fromBase64, toBase64 } from '../lib/base64.ts';
import { after, days } from '../lib/time.ts';
import { isRevoked } from './revocation.ts';
import { isBlocked } from './rules.ts';
import { findSigner, signersNamedBy } from './signature.ts';
import type { ListedSigner, TrustLists } from './trust-lists.ts';
import type { Certificate } from './types.ts';

const EXPIRY_NOTICE = days(27);

export type SignatureFault = 'unknown-signer' | 'signature' | 'signer-not-valid' | 'key-usage';

export type Validity = 'valid' | 'expiring' | 'expired' | 'invalid' | 'blocked' | 'revoked';

export interface CertificateState {
  state: Validity;

  /** Why it is `invalid`. */
  fault?: SignatureFault;
}

/**
 * Judges a certificate by the trust lists, offline. A test certificate lasts only days, so it is
 * never `expiring`.
 *
 * @example
 * const { state } = await certificateState(readCertificate(text), lists, new Date());
 */
export async function certificateState(
  certificate: Certificate,
  lists: TrustLists,
  at: Date,
): Promise<CertificateState> {
  if (isRevoked(certificate, lists.revocations)) return { state: 'revoked' };
  if (isBlocked(certificate, lists.invalidationRules, at)) return { state: 'blocked' };

  const fault = await signatureFault(certificate, lists.signers, at);
  if (fault) return { state: 'invalid', fault };

  const { type, expiresAt } = certificate;
  if (expiresAt <= at) return { state: 'expired' };

  return { state: type !== 'test' && expiresAt <= after(at, EXPIRY_NOTICE) ? 'expiring' : 'valid' };
}

/** Gives nothing if a listed signer signed the certificate, may do so, and is valid at the time. */
export async function signatureFault(
  { cose, type }: Certificate,
  listed: ListedSigner[],
  at: Date,
): Promise<SignatureFault | undefined> {
  const kid = cose.kid?.length === 8 && toBase64(cose.kid);
  const trust = listed
    .filter((signer) => signer.kid === kid)
    .flatMap((signer) => fromBase64(signer.certificate) ?? []);

  const named = signersNamedBy(cose, trust);
  if (named.length === 0) return 'unknown-signer';

  const signer = await findSigner(cose, named);
  if (!signer) return 'signature';
  if (!(signer.notBefore <= at && at <= signer.notAfter)) return 'signer-not-valid';

  return signer.types.includes(type) ? undefined : 'key-usage';
}
