import { randomText } from '#protocol/lib/random.ts';
import { before, hours, minutes, seconds } from '#protocol/lib/time.ts';
import type { Queries } from '../database/database.ts';
import { databaseOf, type Gate, narrowed } from './gate.ts';
import { emailLookup, forgetTries } from './lock-out.ts';
import type { SignInTables } from './tables.ts';

/** Longer than any shift. */
export const LONGEST_SESSION = hours(16);

/** Noting every request would make each a write. */
const ACTIVITY_STEP = seconds(15);

/** For someone who has proved who they are, which also ends a lock on their account. */
export async function startSession<Tables extends SignInTables>(
  gate: Gate,
  tx: Queries<Tables>,
  { id, email }: { id: string; email: string },
): Promise<string> {
  const token = randomText(43);
  const now = gate.clock.now().getTime();

  await forgetTries(tx, emailLookup(gate, email));
  await narrowed(tx)
    .insertInto('sessions')
    .values({ lookup: lookupOf(gate, token), staff_id: id, created_at: now, active_at: now })
    .execute();

  return token;
}

/** The id of the staff member whom a token stands for, unless the session has lapsed. */
export async function holderOfSession(
  gate: Gate,
  token: string | undefined,
  isActivity: boolean,
): Promise<string | undefined> {
  if (!token) return undefined;

  const db = databaseOf(gate);
  const lookup = lookupOf(gate, token);
  const now = gate.clock.now();

  const session = await db.read
    .selectFrom('sessions')
    .select(['staff_id', 'active_at'])
    .where('lookup', '=', lookup)
    .where('active_at', '>', before(now, minutes(gate.settings.idleMinutes)).getTime())
    .where('created_at', '>', before(now, LONGEST_SESSION).getTime())
    .executeTakeFirst();

  if (session && isActivity && session.active_at <= before(now, ACTIVITY_STEP).getTime()) {
    await db.write(({ tx }) =>
      tx
        .updateTable('sessions')
        .set({ active_at: now.getTime() })
        .where('lookup', '=', lookup)
        .execute(),
    );
  }

  return session?.staff_id;
}

export async function endSession(gate: Gate, token: string): Promise<void> {
  const lookup = lookupOf(gate, token);

  await databaseOf(gate).write(({ tx }) =>
    tx.deleteFrom('sessions').where('lookup', '=', lookup).execute(),
  );
}

/** Ends a staff member's sessions and voids their invitation. */
export async function shutOut<Tables extends SignInTables>(
  tx: Queries<Tables>,
  staffId: string,
): Promise<void> {
  await narrowed(tx).deleteFrom('sessions').where('staff_id', '=', staffId).execute();
  await narrowed(tx).deleteFrom('invitations').where('staff_id', '=', staffId).execute();
}

function lookupOf({ keyring }: Gate, token: string): Buffer {
  return keyring.lookup('session', token);
}
