import { HttpError } from '#platform/http/errors.ts';
import { after, before, days, startOfHour } from '#protocol/lib/time.ts';
import type { RegistrationToken, Tan } from '#protocol/verification/tokens.ts';
import { placeOf, type TanOrigin, type Verification } from './context.ts';
import { findRegistration, type Registration, sealRegistration } from './registrations.ts';
import { uuidFor } from './repeatable.ts';
import { resultOf, unknownToken } from './test-results.ts';

/**
 * Only a positive result earns a TAN, and only one (S7). The same secret gets it again, for as long
 * as the result is positive and the TAN is kept (A13).
 */
export async function issueTan(
  verification: Verification,
  token: RegistrationToken,
  secret: string | undefined,
): Promise<Tan> {
  const { db, keyring, clock } = verification;

  const registration = await findRegistration(verification, token);
  if (!registration) throw unknownToken(400);

  const origin = await originOf(verification, registration);
  const tan = uuidFor(verification, 'tan', [token], secret) as Tan;
  const lookup = keyring.lookup('tan', tan);

  await db.write(async ({ tx, lock }) => {
    await lock(`registration/${registration.lookup.toString('hex')}`);

    const current = await findRegistration(verification, token, tx);
    if (!current) throw unknownToken(400);

    // A repeat writes nothing, so it cannot bring back a TAN that was spent.
    if (current.hasTan) {
      const same = await tx
        .selectFrom('tans')
        .select('lookup')
        .where('lookup', '=', lookup)
        .where('created_at', '>=', oldestValid(verification))
        .executeTakeFirst();
      if (same) return;

      throw new HttpError(400, 'tan-issued', 'This test already has its TAN.');
    }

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
  const { db, keyring } = verification;
  const lookup = keyring.lookup('tan', tan);

  const row = await db.write(({ tx }) =>
    tx
      .deleteFrom('tans')
      .where('lookup', '=', lookup)
      .where('created_at', '>=', oldestValid(verification))
      .where('reserved', 'is', null)
      .returning('sealed')
      .executeTakeFirst(),
  );

  return row && keyring.openJson(placeOf('tans', lookup), row.sealed).origin;
}

/**
 * Hands a TAN over to the warnings service, which spends it in the same write as it stores the
 * warning. If that fails, it reserves the TAN again. Nobody else can redeem it from now on.
 */
export async function reserveTan(
  verification: Verification,
  tan: Tan,
): Promise<{ origin: TanOrigin; expiresAt: Date } | undefined> {
  const { db, keyring, settings } = verification;
  const lookup = keyring.lookup('tan', tan);

  const row = await db.write(({ tx }) =>
    tx
      .updateTable('tans')
      .set({ reserved: 1 })
      .where('lookup', '=', lookup)
      .where('created_at', '>=', oldestValid(verification))
      .returning(['sealed', 'created_at'])
      .executeTakeFirst(),
  );
  if (!row) return undefined;

  // Not when it stops being valid: a longer tanDays could bring it back until it is deleted.
  const expiresAt = after(new Date(row.created_at), days(settings.deleteAfterDays));
  return { ...keyring.openJson(placeOf('tans', lookup), row.sealed), expiresAt };
}

function oldestValid({ clock, settings }: Verification): number {
  return before(startOfHour(clock.now()), days(settings.tanDays)).getTime();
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
