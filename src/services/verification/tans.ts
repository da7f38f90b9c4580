import { randomUUID } from 'node:crypto';
import { HttpError } from '../../platform/http/errors.ts';
import { before, days, startOfHour } from '../../protocol/time.ts';
import type { RegistrationToken, Tan } from '../../protocol/verification/tokens.ts';
import { placeOf, type TanOrigin, type Verification } from './context.ts';
import { findRegistration, type Registration, sealRegistration } from './registrations.ts';
import { resultOf, unknownToken } from './test-results.ts';

/** Only a positive result earns a TAN, and only one (S7). */
export async function issueTan(verification: Verification, token: RegistrationToken): Promise<Tan> {
  const { db, keyring, clock } = verification;

  const registration = await findRegistration(verification, token);
  if (!registration) throw unknownToken(400);

  const origin = await originOf(verification, registration);
  const tan = randomUUID() as Tan;
  const lookup = keyring.lookup('tan', tan);

  await db.write(async ({ tx, lock }) => {
    await lock(`registration/${registration.lookup.toString('hex')}`);

    const current = await findRegistration(verification, token, tx);
    if (!current) throw unknownToken(400);
    if (current.hasTan) throw new HttpError(400, 'tan-issued', 'This test already has its TAN.');

    await tx
      .updateTable('registrations')
      .set({ sealed: sealRegistration(verification, { ...current, hasTan: true }) })
      .where('lookup', '=', current.lookup)
      .execute();

    // The exact time could be matched with a phone's traffic.
    const created_at = startOfHour(clock.now()).getTime();
    const sealed = keyring.sealJson(placeOf('tans', lookup), { origin });
    await tx.insertInto('tans').values({ lookup, sealed, created_at }).execute();
  });

  return tan;
}

/** Spends a TAN and says what earned it. One that is unknown, used or expired gives nothing. */
export async function redeemTan(
  verification: Verification,
  tan: Tan,
): Promise<TanOrigin | undefined> {
  const { db, keyring, clock, settings } = verification;
  const lookup = keyring.lookup('tan', tan);
  const expiredUntil = before(startOfHour(clock.now()), days(settings.tanDays));

  const row = await db.write(({ tx }) =>
    tx
      .deleteFrom('tans')
      .where('lookup', '=', lookup)
      .where('created_at', '>=', expiredUntil.getTime())
      .returning('sealed')
      .executeTakeFirst(),
  );

  return row && keyring.openJson(placeOf('tans', lookup), row.sealed).origin;
}

async function originOf(
  verification: Verification,
  registration: Registration,
): Promise<TanOrigin> {
  if ('teleTan' in registration.subject) return registration.subject.teleTan;

  const { result } = await resultOf(verification, registration, false);

  if (result.outcome !== 'positive') {
    throw new HttpError(400, 'not-positive', 'Only a positive result earns a TAN.');
  }

  return result.kind === 'antigen' ? 'antigen' : 'pcr';
}
