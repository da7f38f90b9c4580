import { HttpError } from '#platform/http/errors.ts';
import { createUvci } from '#protocol/certificates/uvci.ts';
import { after, days } from '#protocol/lib/time.ts';
import type { RegistrationToken } from '#protocol/verification/tokens.ts';
import type { Certificates } from '../ground/context.ts';
import { changeProgress, findProgress, openProgress, testLookup, toColumns } from './records.ts';
import type { Progress, Waiting } from './tables.ts';

export function notNegative(): HttpError {
  return new HttpError(403, 'not-negative', 'Only a negative result earns a certificate.');
}

/** Takes a phone's request for a certificate: only for a negative result, and once (S11). */
export async function requestCertificate(
  certificates: Certificates,
  registrationToken: RegistrationToken,
  publicKey: string,
): Promise<void> {
  const { ports, keyring, clock, settings } = certificates;
  const { result, labId, key } = await ports.resultOfToken(registrationToken);

  if (result.outcome !== 'negative') throw notNegative();
  if (!labId) throw new HttpError(403, 'no-lab-id', 'This centre issues no certificates.');

  const now = clock.now();
  const test = testLookup(certificates, key);
  const waiting: Waiting = {
    stage: 'waiting',
    testId: key,
    labId,
    dcci: createUvci(settings.country),
    publicKey,
    until: after(now, days(settings.deliveryDays)).getTime(),
  };

  const row = {
    ...toColumns(certificates, test, waiting),
    test,
    token: keyring.lookup('token', registrationToken),
    created_at: now.getTime(),
  };

  await changeProgress(certificates, test, async (earlier, { tx }) => {
    if (earlier && earlier.stage !== 'lapsed' && earlier.stage !== 'revoked') {
      throw new HttpError(409, 'already-requested', 'A key is already registered for this test.');
    }

    await tx.deleteFrom('requests').where('test', '=', test).execute();
    await tx.insertInto('requests').values(row).execute();
    return undefined;
  });
}

export function progressOfToken(
  certificates: Certificates,
  token: string,
): Promise<Progress | undefined> {
  return findProgress(certificates, 'token', certificates.keyring.lookup('token', token));
}

/** The oldest come first. A centre that is further behind gets the rest as it catches up. */
export const MAX_REQUESTS_LISTED = 10_000;

export async function waitingRequests(
  certificates: Certificates,
  partnerId: string,
  labId: string,
): Promise<Waiting[]> {
  const { db, keyring, ports } = certificates;
  await ports.claimLabId(partnerId, labId);

  const rows = await db.read
    .selectFrom('requests')
    .select(['test', 'sealed'])
    .where('waiting_for', '=', keyring.lookup('lab', labId))
    .orderBy('created_at')
    .limit(MAX_REQUESTS_LISTED)
    .execute();

  return rows
    .map((row) => openProgress(certificates, row))
    .filter((progress) => progress.stage === 'waiting');
}
