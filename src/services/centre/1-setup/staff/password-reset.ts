import type { z } from 'zod';
import { setCredentials, wrongCode } from '#platform/sign-in/credentials.ts';
import { type joinBody, unknownInvitation } from '#platform/sign-in/invitations.ts';
import { forgetTries, takeTry } from '#platform/sign-in/lock-out.ts';
import { hashPassword } from '#platform/sign-in/passwords.ts';
import { startSession } from '#platform/sign-in/sessions.ts';
import { randomText } from '#protocol/lib/random.ts';
import { after, hours, milliseconds } from '#protocol/lib/time.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { type Change, change, enter } from '../../0-ground/log/change.ts';
import { spend } from '../../0-ground/rate-limits/limits.ts';
import { type Account, accountByEmail, accountById, isUsable } from './accounts.ts';
import { mailChangeNotice, mailReset } from './letters.ts';
import { spendSecondFactor } from './recovery-codes.ts';
import { closeWaysIn } from './sessions.ts';

const LIFETIME = hours(1);
const BY_CALLER = { name: 'reset-by-caller', most: 20, per: hours(1) };
const BY_ADDRESS = { name: 'reset-by-address', most: 3, per: hours(1) };

/** Far longer than the work for a known address takes. */
const ANSWER_AFTER = milliseconds(300);

/** Answer, limits and duration are the same whether or not the address has an account. */
export async function requestReset(centre: Centre, caller: string, email: string): Promise<void> {
  const { db, clock } = centre;
  const startedAt = clock.elapsed();
  const account = await accountByEmail(centre, email);

  await db.write(async (transaction) => {
    await spend(centre, transaction.tx, BY_CALLER, caller);
    await spend(centre, transaction.tx, BY_ADDRESS, email.toLowerCase());
    if (!account || !mayReset(centre, account)) return;

    const system = { organisationId: account.organisationId, id: null };
    await sendLink(centre, await enter(centre, transaction, system), account);
  });

  await clock.sleep(milliseconds(Math.max(0, startedAt + ANSWER_AFTER - clock.elapsed())));
}

/** The link stands in for the old password only: a mailbox alone opens no account (C1). */
export async function finishReset(
  centre: Centre,
  { token, password, code }: z.output<typeof joinBody>,
): Promise<string> {
  const holder = await requireReset(centre, centre.db.read, token);

  // Counted apart from sign-ins: whoever forgot a password has often just been locked out.
  const tries = centre.keyring.lookup('reset-tries', holder.id);
  await takeTry(centre, tries);

  const passwordHash = await hashPassword(password);

  return change(centre, holder, async (current) => {
    const { tx, record } = current;
    const account = await requireReset(centre, tx, token);
    if (!(await spendSecondFactor(centre, current, account, code))) throw wrongCode('code');

    await setCredentials(centre, tx, account.id, { ...account.credentials, passwordHash });
    await closeWaysIn(tx, account.id);
    await forgetTries(tx, tries);

    await mailChangeNotice(centre, tx, account);
    await record({ action: 'password-reset', subjectId: account.id });
    return startSession(centre, tx, account);
  });
}

export async function requireReset(centre: Centre, db: Db, token: string): Promise<Resettable> {
  const row = await db
    .selectFrom('password_resets')
    .select('staff_id')
    .where('lookup', '=', lookupOf(centre, token))
    .where('expires_at', '>', centre.clock.now().getTime())
    .executeTakeFirst();

  const account = row && (await accountById(centre, db, row.staff_id));
  if (!account || !token.startsWith(account.id) || !mayReset(centre, account)) {
    throw unknownInvitation();
  }

  return account;
}

type Resettable = Account & { credentials: NonNullable<Account['credentials']> };

function mayReset(centre: Centre, account: Account): account is Resettable {
  return isUsable(centre, account) && Boolean(account.credentials?.codeSecret);
}

async function sendLink(centre: Centre, { tx, record }: Change, account: Account): Promise<void> {
  // The token names its account, so that editing the row cannot point it at another.
  const token = account.id + randomText(32);

  await tx.deleteFrom('password_resets').where('staff_id', '=', account.id).execute();
  await tx
    .insertInto('password_resets')
    .values({
      lookup: lookupOf(centre, token),
      staff_id: account.id,
      expires_at: after(centre.clock.now(), LIFETIME).getTime(),
    })
    .execute();

  await mailReset(centre, tx, account, `${centre.urls().portal}/reset#${token}`);
  await record({ action: 'password-reset-requested', subjectId: account.id });
}

function lookupOf({ keyring }: Centre, token: string): Buffer {
  return keyring.lookup('password-reset', token);
}
