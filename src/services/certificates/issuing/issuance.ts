import { HttpError } from '#platform/http/errors.ts';
import { encodeCose } from '#protocol/certificates/cose.ts';
import { revocationOf } from '#protocol/certificates/revocation.ts';
import { fromBase64, toBase64 } from '#protocol/lib/base64.ts';
import { sha } from '#protocol/lib/sha.ts';
import { after, days } from '#protocol/lib/time.ts';
import type { ResultKey } from '#protocol/results/ids.ts';
import type { Certificates } from '../ground/context.ts';
import { SigningError } from '../ground/signer.ts';
import { changeProgress, findProgress, testLookup } from './records.ts';
import { notNegative } from './requests.ts';
import { followResult } from './revoking.ts';
import type { Failure, Issued, Progress, Waiting } from './tables.ts';

export interface CertificateUpload {
  partnerId: string;
  testId: ResultKey;
  digest: Uint8Array;
  encryptedDcc: string;
  dataEncryptionKey: string;

  /** The server cannot read it from the certificate, so without it the settings decide. */
  expiresAt: Date | undefined;
}

/**
 * Has a certificate's hash signed, and keeps its ciphertext for the phone. Gives the message without
 * its payload, in Base64. A signature leaves only once it is stored, so that it can be revoked.
 *
 * @throws {SigningError} after which the upload may be repeated.
 */
export async function issueCertificate(
  certificates: Certificates,
  upload: CertificateUpload,
): Promise<string> {
  const { ports, signer, clock, settings } = certificates;
  const test = testLookup(certificates, upload.testId);

  const found = await findProgress(certificates, 'test', test);
  if (found && 'labId' in found) await ports.claimLabId(upload.partnerId, found.labId);

  const { labId, dcci } = stillWaiting(found);
  const { result, sampledAt } = await ports.resultOfKey(upload.testId);

  if (result.outcome !== 'negative') {
    await followResult(certificates, { key: upload.testId, isRetimed: false });
    throw notNegative();
  }

  if (upload.expiresAt && upload.expiresAt <= clock.now()) {
    throw new HttpError(400, 'already-expired', 'expiresAt lies in the past.');
  }

  const ciphertext = fromBase64(upload.encryptedDcc);

  if (!ciphertext || !fromBase64(upload.dataEncryptionKey)) {
    await noteFailure(certificates, test, 'LAB_INVALID_RESPONSE');
    throw new HttpError(400, 'invalid-base64', 'encryptedDcc and dataEncryptionKey are Base64.');
  }

  const cose = await signer
    .sign(upload.digest, { locationId: sha(labId), transactionId: sha(dcci) })
    .catch(async (error: unknown) => {
      if (error instanceof SigningError) await noteFailure(certificates, test, error.code);
      throw error;
    });

  const now = clock.now();
  const issued: Issued = {
    stage: 'issued',
    labId,
    sampledAt,
    revocation: revocationOf(cose),
    issuedAt: now.getTime(),
    expiresAt: (upload.expiresAt ?? after(now, days(settings.revocationDays))).getTime(),
    delivery: {
      dek: upload.dataEncryptionKey,
      dcc: toBase64(encodeCose({ ...cose, payload: ciphertext })),
      until: after(now, days(settings.deliveryDays)).getTime(),
    },
  };

  await changeProgress(certificates, test, async (progress) => {
    // Revoked and asked for anew while the signer worked: this upload is for the old key.
    if (stillWaiting(progress).dcci !== dcci) throw noRequest();

    return issued;
  });

  // A new sample time that came meanwhile found nothing to revoke yet.
  await followResult(certificates, { key: upload.testId, isRetimed: true });

  return toBase64(encodeCose(cose));
}

export function noRequest(): HttpError {
  return new HttpError(404, 'unknown-test', 'No phone has asked for a certificate of this test.');
}

function stillWaiting(progress: Progress | undefined): Waiting {
  if (progress?.stage === 'waiting') return progress;

  if (progress?.stage === 'issued' || progress?.stage === 'expired') {
    throw new HttpError(409, 'already-issued', 'This test already has its certificate.');
  }

  throw progress?.stage === 'revoked'
    ? new HttpError(403, 'revoked', 'The request ended when it was declined or the result changed.')
    : noRequest();
}

async function noteFailure(
  certificates: Certificates,
  test: Buffer,
  failure: Failure,
): Promise<void> {
  await changeProgress(certificates, test, async (progress) =>
    progress?.stage === 'waiting' ? { ...progress, failure } : undefined,
  );
}
