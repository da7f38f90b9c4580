import { HttpError } from '#platform/http/errors.ts';
import { before, hours, minutes } from '#protocol/lib/time.ts';
import { createTeleTan, type TeleTan, type TeleTanType } from '#protocol/verification/tele-tan.ts';
import { placeOf, type Verification } from './context.ts';

/** Issues a teleTAN, within an hourly limit for all callers together. */
export function issueTeleTan(verification: Verification, type: TeleTanType): Promise<TeleTan> {
  const { db, keyring, clock, settings } = verification;

  return db.write(async ({ tx, lock }) => {
    await lock('tele-tans');

    const now = clock.now();
    const { issued } = await tx
      .selectFrom('tele_tans')
      .select((row) => row.fn.countAll<number>().as('issued'))
      .where('created_at', '>', before(now, hours(1)).getTime())
      .executeTakeFirstOrThrow();

    if (issued >= settings.teleTansPerHour) {
      throw new HttpError(429, 'teletan-limit', "This hour's teleTANs are used up.");
    }

    // Short codes do collide now and then.
    for (;;) {
      const teleTan = createTeleTan();
      const lookup = keyring.lookup('tele-tan', teleTan);
      const sealed = keyring.sealJson(placeOf('tele_tans', lookup), { type });

      const stored = await tx
        .insertInto('tele_tans')
        .values({ lookup, sealed, created_at: now.getTime() })
        .onConflict((conflict) => conflict.doNothing())
        .returning('lookup')
        .executeTakeFirst();
      if (stored) return teleTan;
    }
  });
}

/** The type of a teleTAN that was issued and has not expired. Registering it uses it up. */
export async function typeOfValidTeleTan(
  { db, keyring, clock, settings }: Verification,
  teleTan: TeleTan,
): Promise<TeleTanType | undefined> {
  const lookup = keyring.lookup('tele-tan', teleTan);

  const row = await db.read
    .selectFrom('tele_tans')
    .select(['sealed', 'created_at'])
    .where('lookup', '=', lookup)
    .executeTakeFirst();
  if (!row) return undefined;

  const { type } = keyring.openJson(placeOf('tele_tans', lookup), row.sealed);
  const lifetime =
    type === 'EVENT' ? hours(settings.eventTeleTanHours) : minutes(settings.teleTanMinutes);

  return row.created_at > before(clock.now(), lifetime).getTime() ? type : undefined;
}
