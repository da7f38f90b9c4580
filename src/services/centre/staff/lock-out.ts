import { HttpError } from '../../../platform/http/errors.ts';
import { before, minutes } from '../../../protocol/time.ts';
import type { Centre, Db } from '../context.ts';
import { emailLookup } from './accounts.ts';

/** Tries up to this moment no longer count. */
export function triesForgottenUntil({ clock, settings }: Centre): Date {
  return before(clock.now(), minutes(settings.lockMinutes));
}

/** Counts a try before it is judged, so that guesses sent side by side get no more turns. */
export function takeTry(centre: Centre, email: string): Promise<void> {
  const { db, clock, settings } = centre;
  const lookup = emailLookup(centre, email);

  return db.write(async ({ tx, lock }) => {
    await lock(`sign-in/${lookup.toString('hex')}`);

    const earlier = await tx
      .selectFrom('sign_in_tries')
      .select('tries')
      .where('lookup', '=', lookup)
      .where('last_at', '>', triesForgottenUntil(centre).getTime())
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

export async function forgetTries(centre: Centre, tx: Db, email: string): Promise<void> {
  await tx.deleteFrom('sign_in_tries').where('lookup', '=', emailLookup(centre, email)).execute();
}
