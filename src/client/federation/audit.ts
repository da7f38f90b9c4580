import type { X509Certificate } from 'node:crypto';
import type { AuditEntry } from '#protocol/federation/answers.ts';
import { type FederatedKey, KeyBatchError } from '#protocol/federation/keys.ts';
import { isSignedByAnchor, parseCertificate } from './certificates.ts';
import { signerOfBatch } from './signatures.ts';

/** Keys of a download that no trusted signature covers. */
export interface RefusedKeys {
  /** Absent if the download could not be read at all. */
  country?: string;
  count: number;
  reason: string;
}

export interface Verdict {
  /** The keys whose uploader's signature holds, with a certificate that the anchor signed. */
  keys: FederatedKey[];
  refused: RefusedKeys[];
}

/**
 * Judges each upload within a download on its own, so that one bad upload costs no other
 * country's warnings (G5). `home` gets none of its own keys, though the audit lists them.
 */
export async function verifyDownload(
  keys: readonly FederatedKey[],
  audit: readonly AuditEntry[],
  { anchor, home }: { anchor: X509Certificate; home: string | undefined },
): Promise<Verdict> {
  const verdict: Verdict = { keys: [], refused: [] };
  const foreign = audit.filter(({ country }) => country !== home);
  const origins = [...keys.map(({ origin }) => origin), ...foreign.map(({ country }) => country)];

  for (const country of new Set(origins)) {
    const remaining = keys.filter(({ origin }) => origin === country);
    const uploads = foreign.filter((entry) => entry.country === country);
    const listed = uploads.reduce((sum, { amount }) => sum + amount, 0);

    if (listed !== remaining.length) {
      const reason = `The audit lists ${listed} keys, and the download holds ${remaining.length}.`;
      verdict.refused.push({ country, count: remaining.length, reason });
      continue;
    }

    for (const upload of uploads) {
      const part = remaining.splice(0, upload.amount);
      const reason = await faultOf(part, upload, anchor);

      if (reason) verdict.refused.push({ country, count: part.length, reason });
      else verdict.keys.push(...part);
    }
  }

  return verdict;
}

async function faultOf(
  keys: FederatedKey[],
  upload: AuditEntry,
  anchor: X509Certificate,
): Promise<string | undefined> {
  const { country, signingCertificate, signingCertificateOperatorSignature } = upload;

  if (!isSignedByAnchor(anchor, signingCertificate, signingCertificateOperatorSignature)) {
    return 'The trust anchor did not sign the signing certificate.';
  }

  try {
    const at = new Date(upload.uploadedTime);
    const signer = await signerOfBatch(keys, upload.batchSignature, { country, at });

    return parseCertificate(signingCertificate)?.raw.equals(signer.raw)
      ? undefined
      : 'The keys were signed with another certificate than the audit names.';
  } catch (error) {
    if (error instanceof KeyBatchError) return error.message;
    throw error;
  }
}
