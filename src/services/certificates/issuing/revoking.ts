import { rowsOf } from '#platform/database/pages.ts';
import { HttpError } from '#platform/http/errors.ts';
import type { Job } from '#platform/jobs/scheduler.ts';
import type { ResultKey } from '#protocol/results/ids.ts';
import type { Certificates, Correction } from '../ground/context.ts';
import { storeRevocations } from '../trust/revocations.ts';
import { changeProgress, findProgress, openProgress, testLookup } from './records.ts';
import type { Issued, Waiting } from './tables.ts';

const CORRECTIONS_AT_ONCE = 500;

/** A corrected or withdrawn result revokes its certificate (S12). */
export function correctionsJob(certificates: Certificates): Job {
  const { corrections } = certificates.ports;

  return {
    name: 'certificates-corrections',
    hasWork: async () => (await corrections.pending(1)).length > 0,

    async run(signal) {
      let revoked = 0;

      while (!signal.aborted) {
        const batch = await corrections.pending(CORRECTIONS_AT_ONCE);
        if (batch.length === 0) break;

        for (const correction of batch) {
          if (await followResult(certificates, correction)) revoked += 1;
        }

        await corrections.settle(batch.map(({ id }) => id));
      }

      return { revoked };
    },
  };
}

/**
 * Goes by the result as it is now, so that an upload that is merely repeated changes nothing. But a
 * result that was not negative for a moment revokes too: the phone may have seen it.
 */
export async function followResult(
  certificates: Certificates,
  { key, isRetimed, voidedAt = -Infinity }: Correction,
): Promise<boolean> {
  const test = testLookup(certificates, key);
  const found = await findProgress(certificates, 'test', test);
  if (found?.stage !== 'waiting' && found?.stage !== 'issued') return false;

  const { result, sampledAt } = await certificates.ports.resultOfKey(key);

  const isOutdated = (progress: Waiting | Issued): boolean =>
    result.outcome !== 'negative' ||
    (progress.stage === 'issued' &&
      (progress.issuedAt <= voidedAt || (isRetimed && progress.sampledAt !== sampledAt)));

  return isOutdated(found) && revokeIf(certificates, test, isOutdated);
}

/** A centre takes back its certificate, or declines the request for one. It may say so twice. */
export async function revokeForPartner(
  certificates: Certificates,
  partnerId: string,
  key: ResultKey,
): Promise<void> {
  const test = testLookup(certificates, key);
  const found = await findProgress(certificates, 'test', test);

  if (!found || !('labId' in found)) {
    throw new HttpError(404, 'unknown-test', 'This test has no request and no valid certificate.');
  }

  await certificates.ports.claimLabId(partnerId, found.labId);
  await revokeIf(certificates, test, ({ labId }) => labId === found.labId);
}

/** Revokes every certificate of a lab id, and declines its requests. */
export async function revokeAllOf(certificates: Certificates, labId: string): Promise<void> {
  for await (const row of rowsOf(certificates.db.read, 'requests', 'test')) {
    const progress = openProgress(certificates, row);

    if ('labId' in progress && progress.labId === labId) {
      await revokeIf(certificates, row.test, () => true);
    }
  }
}

async function revokeIf(
  certificates: Certificates,
  test: Buffer,
  isDue: (progress: Waiting | Issued) => boolean,
): Promise<boolean> {
  const changed = await changeProgress(certificates, test, async (progress, { tx }) => {
    if (progress?.stage !== 'waiting' && progress?.stage !== 'issued') return undefined;
    if (!isDue(progress)) return undefined;

    if (progress.stage === 'issued') {
      const expiresAt = new Date(progress.expiresAt);
      await storeRevocations(tx, [{ ...progress.revocation, expiresAt }]);
    }

    return { stage: 'revoked', labId: progress.labId };
  });

  return changed !== undefined;
}
