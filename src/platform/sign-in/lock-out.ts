import { before, minutes } from '#protocol/lib/time.ts';
import type { Queries } from '../database/database.ts';
import { HttpError } from '../http/errors.ts';
import { databaseOf, type Gate, narrowed } from './gate.ts';
import type { SignInTables } from './tables.ts';

export function emailLookup({ keyring }: Gate, email: string): Buffer {
  return keyring.lookup('staff-email', email.trim().toLowerCase());
}

/** Tries up to this moment no longer count. */
export function triesForgottenUntil({ clock, settings }: Gate): Date {
  return before(clock.now(), minutes(settings.lockMinutes));
}

/** Counts a try before it is judged, so that guesses sent side by side get no more turns. */
export function takeTry(gate: Gate, lookup: Buffer): Promise<void> {
  const { clock, settings } = gate;

  return databaseOf(gate).write(async ({ tx, lock }) => {
    await lock(`sign-in/${lookup.toString('hex')}`);

    const earlier = await tx
      .selectFrom('sign_in_tries')
      .select('tries')
      .where('lookup', '=', lookup)
      .where('last_at', '>', triesForgottenUntil(gate).getTime())
      .executeTakeFirst();

    const counted = { tries: (earlier?.tries ?? 0) + 1, last_at: clock.now().getTime() };

    if (counted.tries > settings.signInTries) {
      throw new HttpError(429, 'locked', `Too many tries. Wait ${settings.lockMinutes} minutes.`);
    }

    await tx
      .insertInto('sign_in_tries')
      .values({ lookup, ...counted })
      .onConflict((conflict) => conflict.column('lookup').doUpdateSet(counted))
      .execute();
  });
}

export async function forgetTries<Tables extends SignInTables>(
  tx: Queries<Tables>,
  lookup: Buffer,
): Promise<void> {
  await narrowed(tx).deleteFrom('sign_in_tries').where('lookup', '=', lookup).execute();
}
