import { HttpError } from '#platform/http/errors.ts';
import { toUnixSeconds } from '#protocol/lib/time.ts';
import { toResultCode } from '#protocol/results/codes.ts';
import type { ResultKey } from '#protocol/results/ids.ts';
import type { RegistrationToken } from '#protocol/verification/tokens.ts';
import type { PassedResult, Verification } from './context.ts';
import { findRegistration, type Registration } from './registrations.ts';

export function unknownToken(status: 400 | 404): HttpError {
  return new HttpError(status, 'unknown-token', 'This registration token is unknown or expired.');
}

/** The result for the phone that holds the token. */
export async function resultForApp(
  verification: Verification,
  token: RegistrationToken,
): Promise<PassedResult> {
  const registration = await findRegistration(verification, token);
  if (!registration) throw unknownToken(400);

  const { subject } = registration;
  const passed = await resultOf(verification, registration, verification.settings.checkBirthDate);

  if ('key' in subject && passed.receipt?.isFetched === false) {
    verification.results.noteFetched({ key: subject.key, upload: passed.receipt.upload });
  }

  return passed;
}

/** The result and its key, for a service that acts on a test. A teleTAN has no test behind it. */
export async function resultForService(
  verification: Verification,
  token: RegistrationToken,
): Promise<PassedResult & { key: ResultKey }> {
  const registration = await findRegistration(verification, token);
  if (!registration) throw unknownToken(404);

  if ('teleTan' in registration.subject) {
    throw new HttpError(403, 'teletan-token', 'This token came from a teleTAN.');
  }

  const result = await resultOf(verification, registration, true);
  return { ...result, key: registration.subject.key };
}

export async function resultOf(
  { results }: Verification,
  { subject, createdAt }: Registration,
  checkBirthDate: boolean,
): Promise<PassedResult> {
  // A hotline gives a teleTAN only to someone with a positive lab result.
  if ('teleTan' in subject) {
    return {
      result: { kind: 'lab-pcr', outcome: 'positive' },
      sampledAt: toUnixSeconds(createdAt),
    };
  }

  const passed = await results.resultForApp(subject.key);
  if (!checkBirthDate || !subject.birthDateKey) return passed;

  const second = await results.resultForApp(subject.birthDateKey);

  if (toResultCode(second.result) !== toResultCode(passed.result)) {
    throw new HttpError(403, 'birth-date-mismatch', 'The birth date does not match this test.');
  }

  return passed;
}
