import { randomText } from '../../../protocol/lib/random.ts';
import { before, hours, minutes, seconds } from '../../../protocol/time.ts';
import type { Centre, Db } from '../context.ts';
import { type Actor, accountById, isUsable } from './accounts.ts';

/** Longer than any shift. */
export const LONGEST_SESSION = hours(16);

/** Noting every request would make each a write. */
const ACTIVITY_STEP = seconds(15);

export async function startSession(centre: Centre, tx: Db, staffId: string): Promise<string> {
  const token = randomText(43);
  const now = centre.clock.now().getTime();

  await tx
    .insertInto('sessions')
    .values({ lookup: lookupOf(centre, token), staff_id: staffId, created_at: now, active_at: now })
    .execute();

  return token;
}

/** Who a token stands for. The account is read each time, so a change to it holds at once. */
export async function resumeSession(
  centre: Centre,
  token: string | undefined,
  isActivity: boolean,
): Promise<Actor | undefined> {
  if (!token) return undefined;

  const { db, clock, settings } = centre;
  const lookup = lookupOf(centre, token);
  const now = clock.now();

  const session = await db.read
    .selectFrom('sessions')
    .select(['staff_id', 'active_at'])
    .where('lookup', '=', lookup)
    .where('active_at', '>', before(now, minutes(settings.idleMinutes)).getTime())
    .where('created_at', '>', before(now, LONGEST_SESSION).getTime())
    .executeTakeFirst();
  if (!session) return undefined;

  const account = await accountById(centre, db.read, session.staff_id);
  if (!account || !isUsable(centre, account)) return undefined;

  if (isActivity && session.active_at <= before(now, ACTIVITY_STEP).getTime()) {
    await db.write(({ tx }) =>
      tx
        .updateTable('sessions')
        .set({ active_at: now.getTime() })
        .where('lookup', '=', lookup)
        .execute(),
    );
  }

  return account;
}

export async function endSession(centre: Centre, token: string): Promise<void> {
  const lookup = lookupOf(centre, token);

  await centre.db.write(({ tx }) =>
    tx.deleteFrom('sessions').where('lookup', '=', lookup).execute(),
  );
}

export async function endSessionsOf(tx: Db, staffId: string): Promise<void> {
  await tx.deleteFrom('sessions').where('staff_id', '=', staffId).execute();
}

function lookupOf({ keyring }: Centre, token: string): Buffer {
  return keyring.lookup('session', token);
}
